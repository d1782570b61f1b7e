using System.Globalization;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Data.Sweeps;

/// <summary>The spins of <c>--spin</c>: single values and <c>first:last:step</c> ranges, separated by commas.</summary>
internal sealed class SpinGrid
{
    private readonly List<Stretch> stretches = [];

    private SpinGrid(string text) => Text = text;

    /// <summary>The spins as they were written.</summary>
    public string Text { get; }

    public int Count { get; private set; }

    public double LargestMagnitude { get; private set; }

    public Spin this[int index]
    {
        get
        {
            (int low, int high) = (0, stretches.Count - 1);
            while (low < high)
            {
                int middle = (low + high + 1) / 2;
                (low, high) = stretches[middle].Offset <= index ? (middle, high) : (low, middle - 1);
            }

            return stretches[low].At(index - stretches[low].Offset);
        }
    }

    /// <exception cref="InputException">The text is malformed, or holds too many spins.</exception>
    /// <exception cref="OutsideDomainException">A spin is out of range.</exception>
    public static SpinGrid Parse(string text)
    {
        var grid = new SpinGrid(NumberSyntax.Normalise(text));
        foreach (string item in grid.Text.Split(','))
        {
            switch (item.Split(':'))
            {
                case [string single]:
                    grid.Add(new Stretch(grid.Count, ParseSpin(single), 0, 0), 1);
                    break;
                case [string first, string last, string step]:
                    grid.AddRange(item, first, last, step);
                    break;
                default:
                    throw new InputException($"A range of spins is first:last:step, as in 0:0.99:0.01, not '{item}'.");
            }
        }

        return grid;
    }

    private static Spin ParseSpin(string text) => new(NumberSyntax.ParseReal(text, "The spin"));

    // Decimal arithmetic is exact here, so the eighth spin of 0:0.9:0.1 is the very double that 0.7 is.
    private static decimal ParseDecimal(string text, string range) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            ? value
            : throw new InputException($"'{text}' in the range '{range}' is not a number that can step through spins.");

    private void AddRange(string range, string firstText, string lastText, string stepText)
    {
        Spin firstSpin = ParseSpin(firstText);
        ParseSpin(lastText);
        decimal first = ParseDecimal(firstText, range);
        decimal step = ParseDecimal(stepText, range);
        if (step == 0)
        {
            throw new InputException($"The step of the range '{range}' is zero, or too small to tell from it.");
        }

        decimal span = ParseDecimal(lastText, range) - first;
        if (Math.Sign(span) * Math.Sign(step) < 0)
        {
            throw new InputException($"The step of the range '{range}' leads away from its last spin.");
        }

        Add(new Stretch(Count, firstSpin, first, step), (double)decimal.Floor(span / step) + 1);
    }

    private void Add(Stretch stretch, double count)
    {
        SweepSize.Check(Count + count);
        stretches.Add(stretch);
        Count += (int)count;
        LargestMagnitude = Math.Max(LargestMagnitude, Math.Abs(stretch.First.Value));
        LargestMagnitude = Math.Max(LargestMagnitude, Math.Abs(this[Count - 1].Value));
    }

    private sealed record Stretch(int Offset, Spin First, decimal Start, decimal Step)
    {
        // Through text, because the cast from decimal to double is not correctly rounded.
        public Spin At(int index) =>
            index == 0 ? First : ParseSpin((Start + (index * Step)).ToString(CultureInfo.InvariantCulture));
    }
}
