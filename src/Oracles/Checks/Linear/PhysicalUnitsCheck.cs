using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class PhysicalUnitsCheck : ModeCheck
{
    // The nominal solar mass parameter of IAU 2015 Resolution B3, and the SI's speed of light.
    private const double SolarMassParameter = 1.3271244e20;
    private const double SpeedOfLight = 299_792_458;

    public override string Name => "physical-units";

    public override string Statement =>
        "Hertz and seconds follow from omega with the time unit G M (1 + z) / c^3 and the IAU's nominal solar mass.";

    public override CheckStage Stage => CheckStage.Modes;

    public override CheckKind Kind => CheckKind.Internals;

    public override string Shares => "It takes omega from the solver, and tests only the conversion.";

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", 0.7), ModeCase.Of("3,-2,1,-1", 0.9)];

    protected override Outcome Judge(ModeCase c)
    {
        QuasinormalMode mode = Tested.Mode(c.Mode, c.Spin);
        Complex omega = QuasinormalMode.Solve(c.Mode, c.Spin).Omega;
        return Outcome.Worst([.. Compare(200, 0), .. Compare(62, 0.09), .. Compare(4e6, 3)]);

        Outcome[] Compare(double mass, double redshift)
        {
            Complex perSecond = omega * Math.Pow(SpeedOfLight, 3) / (SolarMassParameter * mass * (1 + redshift));
            return
            [
                Outcome.Relative(
                    mode.FrequencyInHertz(mass, redshift), Math.Abs(perSecond.Real) / Math.Tau, Promised, "hertz"),
                Outcome.Relative(
                    mode.DampingTimeInSeconds(mass, redshift), -1 / perSecond.Imaginary, Promised, "seconds"),
            ];
        }
    }
}
