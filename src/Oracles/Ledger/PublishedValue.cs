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

    /// <summary>A ratio of the time derivatives of Zerilli functions, as in Eq. (106), eq:NI_variable_Z_h.</summary>
    Zerilli,
}

/// <summary>One number of the ledger, with the names that ledger.json uses.</summary>
internal sealed record PublishedValue(
    PublishedQuantity Of,
    string[] Modes,
    double Spin,
    decimal[] Value,
    double Uncertainty = 0,
    int Child = 0,
    PublishedForm As = PublishedForm.Complex,
    HarmonicBasis Basis = HarmonicBasis.Spheroidal,
    double[]? Kappa = null,
    PublishedConversion Conversion = PublishedConversion.None,
    double[]? ParentOmega = null,
    string? Note = null,
    string? Disagreement = null,
    double[]? Ours = null)
{
    // What our own solver promises, absolute below 1 and relative above.
    private const double OurTolerance = 1e-10;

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
        : Conversion == PublishedConversion.Zerilli && (ParentOmega is not [_, _] || Modes[0] != Modes[1])
            ? "the Zerilli conversion needs identical parents, and their frequency as parentOmega"
        : Ours?.Length != (Disagreement is null ? null : Value.Length)
            ? "a disagreement, and nothing else, records our value as ours, in the form of the published one"
        : Uncertainty >= 0 ? null
        : "the uncertainty must not be negative";

    /// <summary>The published number, in our conventions.</summary>
    public Complex Theirs => Factor * new Complex((double)Value[0], (double)Value.ElementAtOrDefault(1));

    /// <summary>Our value as it stood when a disagreement was entered.</summary>
    public Complex? Recorded => Ours is null ? null : new Complex(Ours[0], Ours.ElementAtOrDefault(1));

    /// <summary>The most that the source allows either part to differ, in our conventions.</summary>
    public double Allowed => Value.Max(AllowedFor);

    private bool IsRatio => Of is not (PublishedQuantity.Omega or PublishedQuantity.SeparationConstant);

    private ChannelCase Process => ChannelCase.Of(Modes[0], Modes[1], Child, Spin);

    private Complex Factor => Conversion switch
    {
        PublishedConversion.ThreeJ => Wigner.Coupling(Process.Channel),
        PublishedConversion.Zerilli =>
            Complex.Pow(ChiPerStrain(1, Process.Channel.First.L), 2) / ChiPerStrain(2, Child),
        _ => 1,
    };

    /// <summary>Holds each printed number against the same part of a value that has an error of its own.</summary>
    public Outcome Compare(Complex value, double error)
    {
        Complex gap = (value - Theirs) * Factor.Magnitude / Factor;
        return Outcome.Worst(Value.Zip(
            (double[])[gap.Real, gap.Imaginary], (printed, off) =>
                new Outcome(Math.Abs(off), AllowedFor(printed) + error)));
    }

    /// <summary>The subject's value of the quantity, and the error that its tolerance allows.</summary>
    public (Complex Value, double Error) Ask(Examinee subject)
    {
        (Complex value, int terms) = IsRatio ? AskRatio(subject) : (AskMode(subject), 1);
        double error = subject.Tolerance(OurTolerance, gain: terms) * Math.Max(1, value.Magnitude);
        return As switch
        {
            PublishedForm.Magnitude => (value.Magnitude, error),
            PublishedForm.Phase => (value.Phase, error / value.Magnitude),
            _ => (value, error),
        };
    }

    /// <summary>The one rule: a unit of the last printed digit, which may be cut off, plus the uncertainty.</summary>
    private double AllowedFor(decimal printed) => Factor.Magnitude * (Math.Pow(10, -printed.Scale) + Uncertainty);

    private Complex AskMode(Examinee subject) => Of == PublishedQuantity.Omega
        ? subject.Omega(ModeId.Parse(Modes[0]), new Spin(Spin))
        : subject.A(ModeId.Parse(Modes[0]), new Spin(Spin));

    private (Complex Value, int Terms) AskRatio(Examinee subject)
    {
        RatioAnswer answer = subject.Ratio(Process.Channel, Process.Spin, Basis);
        Complex Direct() => Examinee.Need(answer.Direct, "direct");
        Complex Mirrors() => ((Kappa?[0] ?? 1) * Examinee.Need(answer.Mirror1, "mirror1"))
            + ((Kappa?[1] ?? 1) * Examinee.Need(answer.Mirror2, "mirror2"));
        return Of switch
        {
            PublishedQuantity.Direct => (Direct(), 1),
            PublishedQuantity.Mirrors => (Mirrors(), 2),
            _ when Kappa is null && answer is { Mirror1: null, Total: { } total } => (total, 1),
            _ => (Direct() + Mirrors(), 3),
        };
    }

    /// <summary>A wave at this multiple of the parents' frequency has χ = −iω·√((l − 2)!/(l + 2)!)·h.</summary>
    private Complex ChiPerStrain(int multiple, int l) =>
        new Complex(ParentOmega![1], -ParentOmega[0]) * multiple / Math.Sqrt((l + 2) * (l + 1) * l * (l - 1));
}
