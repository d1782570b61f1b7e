using QnmVerify.Solver;

namespace QnmVerify.Oracles.Tables;

/// <summary>A linear mode.</summary>
internal sealed record ModeSubject(ModeLabel Mode) : Subject
{
    public override string Label => Mode.ToString();

    public override IEnumerable<string> Modes => [Label];

    public override bool Has(Quantity quantity) =>
        quantity is Quantity.Omega or Quantity.SeparationConstant or Quantity.QualityFactor;

    public override Expectation Expect(Spin spin, Conventions conventions, RatioSource ratios)
    {
        QuasinormalMode mode = QuasinormalMode.Solve(Mode.Resolve(conventions), spin, ratios.Cancellation);
        return new Expectation(quantity => quantity switch
        {
            Quantity.Omega => conventions.Sign() * conventions.Frequency(new Estimate(mode.Omega, mode.Error)),
            Quantity.SeparationConstant => conventions.InTime(new Estimate(mode.SeparationConstant, mode.Error)),
            _ => QualityFactor(mode),
        });
    }

    private static Estimate QualityFactor(QuasinormalMode mode)
    {
        double damping = 2 * Math.Abs(mode.Omega.Imaginary);
        double quality = Math.Abs(mode.Omega.Real) / damping;
        return new Estimate(quality, (1 + (2 * quality)) * mode.Error / damping);
    }
}
