using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Ledger;

internal enum PublishedQuantity
{
    Omega,
    SeparationConstant,
    Direct,

    /// <summary>mirror1 + mirror2.</summary>
    Mirrors,
    Total,
}

internal enum PublishedForm
{
    Complex,
    Magnitude,
    Phase,
}

/// <summary>How a published number becomes a strain ratio.</summary>
internal enum PublishedConversion
{
    None,

    /// <summary>A Schwarzschild ratio with its dependence on m divided out.</summary>
    ThreeJ,

    /// <summary>A ratio of the time derivatives of Zerilli functions, as in eq:NI_variable_Z_h.</summary>
    Zerilli,
}

/// <summary>One number of the ledger, with the names that ledger.json uses.</summary>
internal sealed record PublishedValue(
    PublishedQuantity Of,
    string[] Modes,
    double Spin,
    double[] Value,
    double Allowed,
    int Child = 0,
    PublishedForm As = PublishedForm.Complex,
    HarmonicBasis Basis = HarmonicBasis.Spheroidal,
    double[]? Kappa = null,
    PublishedConversion Conversion = PublishedConversion.None,
    string? Note = null,
    string? Disagreement = null)
{
    /// <summary>What the number is, such as <c>|direct| 220x220->44, a = 0</c>.</summary>
    public string Label
    {
        get
        {
            string name = Of == PublishedQuantity.SeparationConstant ? "A" : Of.ToString().ToLowerInvariant();
            string shown = As switch
            {
                PublishedForm.Magnitude => $"|{name}|",
                PublishedForm.Phase => $"arg {name}",
                _ => name,
            };
            string?[] parts =
            [
                $"{shown} " + string.Join(" x ", Modes) + (IsRatio ? Invariant($" -> l={Child}") : ""),
                Invariant($"a={Spin}"),
                Basis == HarmonicBasis.Spherical ? "spherical" : null,
                Kappa is [var first, var second] ? Invariant($"kappa {first} {second}") : null,
                Note,
            ];
            return string.Join(", ", parts.OfType<string>());
        }
    }

    /// <summary>Why the entry cannot be compared, or null if it can.</summary>
    public string? Fault =>
        Modes.Length != (IsRatio ? 2 : 1) ? "a ratio needs two modes, and a frequency one"
        : Value.Length != (As == PublishedForm.Complex ? 2 : 1) ? "a complex value needs two numbers, and any other one"
        : Kappa is not (null or [_, _]) ? "kappa needs two numbers"
        : Conversion != PublishedConversion.None && !(IsRatio && As == PublishedForm.Complex)
            ? "only a complex ratio can be converted"
        : Allowed > 0 ? null
        : "the allowed difference must be positive";

    private bool IsRatio => Of is not (PublishedQuantity.Omega or PublishedQuantity.SeparationConstant);

    private ChannelCase Process => ChannelCase.Of(Modes[0], Modes[1], Child, Spin);

    /// <summary>The published number, in our conventions.</summary>
    public Complex Theirs(SolverUnderTest solver) =>
        new Complex(Value[0], Value.ElementAtOrDefault(1)) * Conversion switch
        {
            PublishedConversion.ThreeJ => Wigner.Coupling(Process.Channel),
            PublishedConversion.Zerilli => ZerilliFactor(solver),
            _ => 1,
        };

    public Complex Ours(SolverUnderTest solver)
    {
        Complex value = IsRatio ? OurRatio(solver) : OurMode(solver);
        return As switch { PublishedForm.Magnitude => value.Magnitude, PublishedForm.Phase => value.Phase, _ => value };
    }

    private Complex OurMode(SolverUnderTest solver)
    {
        QuasinormalMode mode = solver.Solve(ModeCase.Of(Modes[0], Spin));
        return Of == PublishedQuantity.Omega ? mode.Omega : mode.SeparationConstant;
    }

    private Complex OurRatio(SolverUnderTest solver)
    {
        QuadraticRatio ratio =
            solver.Solve(Process, new RatioOptions { Basis = Basis, Kappa1 = Kappa?[0] ?? 1, Kappa2 = Kappa?[1] ?? 1 });
        return Of switch
        {
            PublishedQuantity.Direct => ratio.Direct,
            PublishedQuantity.Mirrors => ratio.Mirror1 + ratio.Mirror2,
            _ => ratio.Total,
        };
    }

    /// <summary>Each wave has chi = -i omega sqrt((l - 2)! / (l + 2)!) h.</summary>
    private Complex ZerilliFactor(SolverUnderTest solver)
    {
        static Complex ChiPerStrain(Complex omega, int l) =>
            -Complex.ImaginaryOne * omega / Math.Sqrt((l + 2) * (l + 1) * l * (l - 1));

        QuasinormalMode first = solver.Solve(ModeCase.Of(Modes[0], Spin));
        QuasinormalMode second = solver.Solve(ModeCase.Of(Modes[1], Spin));
        return ChiPerStrain(first.Omega, first.Id.L) * ChiPerStrain(second.Omega, second.Id.L)
            / ChiPerStrain(first.Omega + second.Omega, Child);
    }
}
