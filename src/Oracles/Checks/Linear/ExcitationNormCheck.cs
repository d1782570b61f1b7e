namespace QnmVerify.Oracles.Checks;

internal sealed class ExcitationNormCheck : ModeCheck
{
    public override string Name => "excitation-norm";

    public override string Statement =>
        "A mode's excitation factor is the inverse of its norm under the bilinear form of Eq. (83), eq:bil, up to a "
        + "known constant. This route takes no derivative in omega and no Wronskian.";

    public override CheckStage Stage => CheckStage.Modes;

    // It needs the radial function's normalisation, which is another solver's own choice.
    public override CheckKind Kind => CheckKind.Internals;

    public override string Shares => "It integrates the solver's radial function and harmonic.";

    // The gravitational strata that come first, and those of the other spin weights that follow them.
    internal override int StratumCount => 24;

    protected override bool NeedsRadialFunctions => true;

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", 0.7)];

    protected override Outcome Judge(ModeCase c)
    {
        var mode = new AnsweredMode(Subject, c);
        Complex actual = Subject.Excitation(c.Mode, c.Spin);
        var wave = new SampledWave(mode, c.Mode.SpinWeight, PassContour.Of(Routed(c)));
        var form = new BilinearForm(wave, wave);
        Integral norm = form.Weighted();

        // The norm is -dW/d omega for the Wronskian W of R with itself, and R is 4^(i omega) times the unit wave.
        Complex expected = -I * Complex.Pow(16, I * mode.Omega) * form.AngularNorm / norm.Value;
        double tolerance = BilinearForm.Tolerance(Subject, norm.Terms / norm.Value.Magnitude);
        return Outcome.Relative(actual, expected, Math.Max(ExcitationFactorsCheck.Tolerance, tolerance), "B");
    }
}
