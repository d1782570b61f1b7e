using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>What the first reading of a file learns about one of its tables, for the later ones to use.</summary>
internal sealed class Survey(ReadContext context)
{
    private const double SingleByChance = 0.05;

    // A spin of one or two decimals was chosen. One of six or more is as good as its rounding can make it.
    private const double CoarsestRoundedSpin = 1.1e-3;
    private const double FineSpin = 1.1e-6;

    private readonly Dictionary<(string Name, Part Part, bool IsImaginary), ColumnForm> forms = [];
    private readonly HashSet<string> valueNames = [];
    private (double Last, double Least, double Most, double LeastStep, double MostStep) spins =
        (double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.PositiveInfinity, 0);

    private bool? showsSingle;

    /// <summary>The values that any row of the table has. Rows of JSON need not all have the same.</summary>
    public IEnumerable<string> ValueNames => valueNames;

    public bool IsDone => context.IsSurveyed;

    public void AddValues(IEnumerable<string> names)
    {
        if (!IsDone)
        {
            valueNames.UnionWith(names);
        }
    }

    public ColumnForm Form(Heading heading, bool isImaginary = false) =>
        forms.TryGetValue((heading.Name, heading.Part, isImaginary), out ColumnForm? form)
            ? form
            : forms[(heading.Name, heading.Part, isImaginary)] = new ColumnForm();

    /// <summary>
    /// One unit in the last digit or bit that was kept of a number. The first reading only takes note.
    /// </summary>
    public double UnitOf(PrintedNumber number, ColumnForm form, Storage storage)
    {
        if (!IsDone)
        {
            form.Observe(number);
            return 0;
        }

        // A binary number was rounded once to its bits, and once more to the shortest text that has those bits.
        double printed = storage == Storage.Text ? form.UnitOf(number) : Math.Min(form.UnitOf(number), 0.01);
        return !double.IsFinite(number.Value) || storage == Storage.Exact ? 0
            : storage == Storage.Half ? Math.Max(printed, 2 * ColumnForm.Spacing(number.Value, 11, -14))
            : IsSingle(form, storage) ? Math.Max(printed, 2 * ColumnForm.Spacing(number.Value, 24, -126))
            : printed;
    }

    public SpinPrecision OfSpin(PrintedNumber spin, ColumnForm form, Storage storage, IEnumerable<Claim> claims)
    {
        double unit = UnitOf(spin, form, storage);
        if (!IsDone)
        {
            // A table of several modes starts its spins again for each, which is no step.
            double step = Math.Abs(spin.Value - spins.Last);
            if (step > 0 && (spin.Value < spins.Least || spin.Value > spins.Most))
            {
                (spins.LeastStep, spins.MostStep) = (Math.Min(spins.LeastStep, step), Math.Max(spins.MostStep, step));
            }

            (spins.Last, spins.Least, spins.Most) =
                (spin.Value, Math.Min(spins.Least, spin.Value), Math.Max(spins.Most, spin.Value));
            return default;
        }

        if (spin.Stated is double stated)
        {
            return new SpinPrecision(
                (2 * stated) + unit, stated <= CoarsestRoundedSpin ? SpinRounding.Likely : SpinRounding.Unlikely);
        }

        // Rounding leaves steps that differ by a unit, and seldom leaves two zeros at the end.
        bool isGrid = spins.MostStep - spins.LeastStep < unit / 2 && spins.Most - spins.Least > 2.5 * spins.MostStep;
        bool isRound = Math.Abs(Math.IEEERemainder(spin.Value, 100 * unit)) < unit / 2;
        bool isAsFine = unit <= FineSpin
            || claims.Any(claim => !claim.Precision.First.IsAbsent && unit <= 1.01 * claim.Precision.First.Unit);
        return new SpinPrecision(
            unit,
            storage == Storage.Half || (IsSingle(form, storage) && unit <= FineSpin) ? SpinRounding.Likely
            : unit > CoarsestRoundedSpin || (isGrid && unit > FineSpin) ? SpinRounding.Unlikely
            : isAsFine && !isRound && !isGrid ? SpinRounding.Likely
            : SpinRounding.Possible);
    }

    /// <summary>Text, or a double, may hold numbers that were once in single precision.</summary>
    private bool IsSingle(ColumnForm form, Storage storage) => storage == Storage.Single
        || (form.ChanceOfSingle is not null
            && (showsSingle ??= forms.Values.Aggregate(
                1.0, (chance, one) => chance * (one.ChanceOfSingle ?? 1)) < SingleByChance));
}
