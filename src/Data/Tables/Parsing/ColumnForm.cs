namespace QnmVerify.Data.Tables;

/// <summary>
/// How a column was stored, learnt from all of its cells. Programs drop trailing zeros, so 0.5 in a column of six
/// decimals is 0.500000. A column keeps a number of decimals or of significant digits, and each cell is given the
/// coarser of the two readings, which is the right one in either case.
/// </summary>
internal sealed class ColumnForm
{
    // One cell in a hundred ends in two zeros by chance. Far more than that were typed with fewer digits.
    private const int ShortBy = 2;
    private const double RaggedShare = 0.05;

    // Cells with an exponent are kept apart, because some programs change to it, and to more digits, for small numbers.
    private readonly Notation[] notations = [new(), new()];

    /// <summary>
    /// The chance that every cell would be a rounded single-precision number if it had never been one.
    /// </summary>
    public double? ChanceOfSingle { get; private set; } = 1;

    /// <summary>The distance between neighbouring numbers of a binary format that keeps so many bits.</summary>
    public static double Spacing(double value, int bits, int leastExponent) =>
        Math.ScaleB(1, Math.Max(value == 0 ? leastExponent : Math.ILogB(value), leastExponent) - bits + 1);

    public void Observe(PrintedNumber number)
    {
        if (number is not { Last: int last, IsMarked: false })
        {
            return;
        }

        notations[number.IsScientific ? 1 : 0].Add(last, number.Digits, IsTelling(number));
        if (ChanceOfSingle is double chance && number.Value != 0)
        {
            ChanceOfSingle = Math.Abs(number.Value - (float)number.Value) <= 0.51 * number.Unit
                ? chance * Math.Min(1, number.Unit / Spacing(number.Value, 24, -126))
                : null;
        }
    }

    /// <summary>One unit in the last digit that the column keeps of this number; zero if nothing shows it.</summary>
    public double UnitOf(PrintedNumber number)
    {
        (Notation own, Notation other) =
            (notations[number.IsScientific ? 1 : 0], notations[number.IsScientific ? 0 : 1]);
        if (number.IsMarked || (own.IsRagged && IsTelling(number)))
        {
            return number.Unit;
        }

        if (number is not { Last: int last, Digits: > 0 })
        {
            return own.Finest < int.MaxValue ? Math.Pow(10, own.Finest) : 0;
        }

        // A cell of a digit or two, such as a lone 1 among numbers with exponents, is held to the other notation too.
        int kept = Math.Min(last, own.Last(last, number.Digits));
        bool isStray = number.Digits <= 2 && last >= -3;
        return Math.Pow(10, isStray ? Math.Min(kept, other.Last(last, number.Digits)) : kept);
    }

    // A whole number or a single digit may be exact, and tells nothing about the column.
    private static bool IsTelling(PrintedNumber number) => number.Digits >= 2 && !double.IsInteger(number.Value);

    private sealed class Notation
    {
        private readonly Dictionary<(int Last, int Digits), long> telling = [];
        private int mostDigits;
        private bool? isRagged;

        public int Finest { get; private set; } = int.MaxValue;

        /// <summary>Whether the cells were printed to different precisions, so that each speaks for itself.</summary>
        public bool IsRagged => isRagged ??=
            telling.Where(form => form.Key.Last >= Last(form.Key.Last, form.Key.Digits) + ShortBy)
                .Sum(form => form.Value)
            >= Math.Max(2, RaggedShare * telling.Values.Sum());

        public void Add(int last, int digits, bool isTelling)
        {
            (Finest, mostDigits, isRagged) = (Math.Min(Finest, last), Math.Max(mostDigits, digits), null);
            if (isTelling)
            {
                telling[(last, digits)] = telling.GetValueOrDefault((last, digits)) + 1;
            }
        }

        public int Last(int last, int digits) => Math.Max(Finest, last + digits - mostDigits);
    }
}
