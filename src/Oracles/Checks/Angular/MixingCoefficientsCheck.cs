using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class MixingCoefficientsCheck : ModeCheck
{
    public override string Name => "mixing-coefficients";

    public override string Statement =>
        "A mode's harmonic and its mixing coefficients equal those of shooting in 31 digits, projected on the "
        + "spherical harmonics by quadrature. Ours lie within the error that they state.";

    public override CheckStage Stage => CheckStage.Harmonics;

    public override string Shares => SharesOnlyEquations;

    internal override int StratumCount => ModeStrata.All.Count;

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", 0.7), ModeCase.Of("320", 0.9)];

    protected override Outcome Judge(ModeCase c)
    {
        ModeId id = c.Mode;
        var label = new HarmonicCase(id.SpinWeight, id.L, id.M, 0);
        var exact = new Lazy<PreciseHarmonic>(() =>
            new PreciseHarmonic(id.SpinWeight, id.L, id.M, c.Spin.Value * Followed(c).Omega, Followed(c).A));
        Outcome accurate = SpheroidalHarmonicsCheck.Against(
            Subject, angles => Subject.Harmonic(id, c.Spin, angles), label, () => exact.Value, Promised);
        if (!Subject.IsOurs)
        {
            return accurate;
        }

        QuasinormalMode mode = Tested.Mode(id, c.Spin);
        HarmonicAnswer mixing = Subject.Harmonic(id, c.Spin, []) with
        {
            Coefficients =
                [.. Enumerable.Range(label.Lowest, mode.Harmonic.MaxL - label.Lowest + 1).Select(mode.Mixing)],
        };
        return Outcome.Worst(
            accurate,
            HarmonicErrorsCheck.WithinStatedError(mixing, exact.Value, label.Lowest, IsPromised(c) ? Promised : 1));
    }
}
