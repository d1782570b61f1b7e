using QnmVerify.Solver;

namespace QnmVerify.Oracles.Tables;

/// <summary>A linear mode.</summary>
internal sealed record ModeSubject(ModeLabel Mode) : Subject
{
    // The small components of a unit vector are computed to so many decimals, not to so many digits.
    private const double MixingNoise = 1e-11;

    /// <summary>Whether the table itself gives the sign of Re ω, which no convention then replaces.</summary>
    public bool HasSign { get; init; }

    public override string Label => Mode.ToString();

    public override IEnumerable<string> Modes => [Label];

    public override bool Has(Quantity quantity) => quantity
        is Quantity.Omega or Quantity.SeparationConstant or Quantity.QualityFactor or Quantity.DampingTime
        or Quantity.Lambda or Quantity.Excitation or Quantity.Mixing;

    public override string? Impossibility(Conventions conventions) => Mode.Impossibility(conventions);

    public override IEnumerable<(Subject Subject, string Relation)> Neighbours()
    {
        foreach (int step in (int[])[1, -1, 2, -2])
        {
            yield return Other(Mode with { N = Mode.N + step, Branch = 0 }, "another overtone");
        }

        yield return Other(Mode with { Sign = -Mode.Sign }, "the mirror mode");
        if (Mode.M != 0)
        {
            yield return Other(Mode.Partner, "the mirror mode");
            yield return Other(Mode with { M = -Mode.M }, "the mode that rotates the other way");
        }

        if (Mode is { L: 2, N: 8 or 9 })
        {
            yield return Other(Mode with { N = 8, Branch = 1 - Mode.Branch }, "another overtone");
        }

        foreach (int step in (int[])[1, -1])
        {
            yield return Other(Mode with { L = Mode.L + step }, "another harmonic");
            yield return Other(Mode with { M = Mode.M + step }, "another harmonic");
        }

        foreach (int s in ((int[])[-2, -1, 0, 1, 2]).Where(s => s != Mode.S))
        {
            yield return Other(Mode with { S = s }, "another spin weight");
        }

        (Subject, string) Other(ModeLabel mode, string relation) =>
            (this with { Mode = mode, HasSign = HasSign || mode.Sign != Mode.Sign }, relation);
    }

    public override Expectation Expect(
        Spin spin, Conventions conventions, IReadOnlyList<Claim> claims, RatioSource ratios)
    {
        ModeId id = Meant(conventions, claims).Resolve(conventions);
        QuasinormalMode mode = QuasinormalMode.Solve(id, spin, ratios.Cancellation);
        return new Expectation(claim => claim.Quantity switch
        {
            Quantity.Omega => conventions.Sign() * conventions.Frequency(new Estimate(mode.Omega, mode.Error)),
            Quantity.SeparationConstant => conventions.InTime(new Estimate(mode.SeparationConstant, mode.Error)),
            Quantity.Lambda => conventions.InTime(Lambda(mode)),
            Quantity.DampingTime => 1 / conventions.InverseLength() * DampingTime(mode),
            Quantity.Excitation =>
                conventions.Excitation(id.SpinWeight, new Estimate(mode.Excitation.Value, mode.Excitation.Error)),
            Quantity.Mixing => MixingPhase(conventions, claims)
                * conventions.InTime(new Estimate(mode.Mixing(claim.L), mode.Harmonic.Error) { Noise = MixingNoise }),
            _ => QualityFactor(mode),
        });
    }

    private static Estimate Lambda(QuasinormalMode mode) =>
        new(mode.Lambda, (1 + (2 * Math.Abs(mode.Spin.Value) * (mode.Omega.Magnitude + mode.Id.L))) * mode.Error);

    private static Estimate DampingTime(QuasinormalMode mode)
    {
        double time = 1 / Math.Abs(mode.Omega.Imaginary);
        return new Estimate(time, time * time * mode.Error);
    }

    private static Estimate QualityFactor(QuasinormalMode mode)
    {
        double damping = 2 * Math.Abs(mode.Omega.Imaginary);
        double quality = Math.Abs(mode.Omega.Real) / damping;
        return new Estimate(quality, (1 + (2 * quality)) * mode.Error / damping);
    }

    private ModeLabel Meant(Conventions conventions, IReadOnlyList<Claim> claims) =>
        HasSign || (conventions & (Conventions.MirrorModes | Conventions.MirrorModesOppositeM)) == 0
        || !claims.Any(claim => claim.Quantity == Quantity.Omega && conventions.Sign() * claim.Value.Real < 0) ? Mode
        : conventions.HasFlag(Conventions.MirrorModes) ? Mode with { Sign = -1 }
        : Mode.Partner;

    /// <summary>
    /// Our coefficient at the mode's own l is positive, so the table's shows the phase that it chose.
    /// </summary>
    private Complex MixingPhase(Conventions conventions, IReadOnlyList<Claim> claims) =>
        conventions.HasFlag(Conventions.MixingPhase)
        && claims.FirstOrDefault(claim => claim.Quantity == Quantity.Mixing && claim.L == Mode.L).Value is var own
        && Complex.IsFinite(own)
            ? Complex.FromPolarCoordinates(1, own.Phase)
            : Complex.One;
}
