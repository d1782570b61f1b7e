using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Runs;

/// <summary>The worst case of a comparison in one range of spins, at one overtone.</summary>
/// <param name="N">The overtone number; for a ratio, the higher of the parents'.</param>
/// <param name="Band">The place of the range in <see cref="DigitsMap.Bands"/>.</param>
/// <param name="Worst">The case.</param>
internal sealed record DigitsCell(int N, int Band, CaseResult Worst)
{
    /// <summary>−log₁₀ of the residual, rounded down to a tenth; 0 if the subject gave no answer.</summary>
    public double Digits => Worst.Outcome.Residual is >= 0 and < 1 and var residual
        ? Math.Min(Math.Floor(-10 * Math.Log10(residual)) / 10, Agreement.MaxDigits)
        : 0;
}

/// <summary>The digits that a subject reaches in a comparison, over spin and overtone.</summary>
internal static class DigitsMap
{
    /// <summary>Each range holds the spins below its end that no earlier range does.</summary>
    public static IReadOnlyList<(string Name, double End)> Bands { get; } =
    [
        ("a < -0.85", -0.85),
        ("-0.85 to 0", 0),
        ("a = 0", double.Epsilon),
        ("0 to 0.5", 0.5),
        ("0.5 to 0.85", 0.85),
        ("0.85 to 0.99", 0.99),
        ("from 0.99", 0.999),
        ("from 0.999", 0.9999),
        ("from 0.9999", 1),
    ];

    /// <summary>The cells that have a case. A check that is no comparison has none.</summary>
    public static IReadOnlyList<DigitsCell> Of(CheckResult result) => result.Check.Kind != CheckKind.Comparison ? [] :
    [
        .. result.Cases.Select(Cell).OfType<DigitsCell>().GroupBy(cell => (cell.N, cell.Band)).OrderBy(same => same.Key)
            .Select(same => same.MinBy(cell => (cell.Worst.Passed, cell.Digits))!),
    ];

    private static DigitsCell? Cell(CaseResult result) => result.Case switch
    {
        ModeCase c => new(c.Mode.N, Band(c.Spin), result),
        BasisCase({ Channel: var c, Spin: var spin }, _) => new(Math.Max(c.First.N, c.Second.N), Band(spin), result),
        _ => null,
    };

    private static int Band(Spin spin) => Bands.Count(band => band.End <= spin.Value);
}
