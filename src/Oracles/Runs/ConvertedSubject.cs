using QnmVerify.Oracles.Subjects;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Runs;

/// <summary>Asks a subject in its own conventions, and gives its answers in ours.</summary>
internal sealed class ConvertedSubject(ISubject subject, Conventions conventions) : ISubject
{
    // With 2M = 1, their radius is half of ours.
    private double Length => (conventions & (Conventions.Units2M | Conventions.Units2MWithSpin)) != 0 ? 0.5 : 1;

    public ModeAnswer? Mode(ModeQuestion question) => subject.Mode(Theirs(question)) is { } answer
        ? new ModeAnswer
        {
            Omega = answer.Omega is { } omega ? conventions.Undo(Quantity.Omega, omega) : null,
            A = InTime(answer.A),
            Excitation = answer.Excitation is { } b ? conventions.UndoExcitation(question.Mode.SpinWeight, b) : null,
            Error = answer.Error,
        }
        : null;

    public HarmonicAnswer? Harmonic(HarmonicQuestion question) =>
        subject.Harmonic(question with { C = InTime(question.C), Of = question.Of is { } of ? Theirs(of) : null })
            is { } answer
            ? new HarmonicAnswer
            {
                A = InTime(answer.A),
                Values = InTime(answer.Values, 1),
                Coefficients = InTime(answer.Coefficients, 1),
            }
            : null;

    public RadialAnswer? Radial(RadialQuestion question)
    {
        (ModeId mode, Spin spin, int s, IReadOnlyList<Complex> radii) = question;
        return subject.Radial(new(Theirs(mode), Theirs(spin), s, InTime(radii, Length)!)) is { } answer
            ? new RadialAnswer { Values = InTime(answer.Values, 1), Derivatives = InTime(answer.Derivatives, Length) }
            : null;
    }

    public RatioAnswer? Ratio(RatioQuestion question)
    {
        (Channel channel, Spin spin, HarmonicBasis basis) = question;
        (ModeId first, ModeId second) = (Theirs(channel.First), Theirs(channel.Second));
        if ((conventions.Basis(basis) != basis && spin.Value != 0) || Math.Max(first.N, second.N) > ModeId.MaxN
            || subject.Ratio(new(new Channel(first, second, channel.L), Theirs(spin), basis)) is not { } answer)
        {
            return null;
        }

        Complex? Meant(Quantity meaning) => (conventions.Meaning(Quantity.Direct) == meaning ? answer.Direct : null)
            ?? (conventions.Meaning(Quantity.Total) == meaning ? answer.Total : null);
        Complex? Undo(Complex? part) =>
            part is { } value && conventions != Conventions.None ? conventions.Undo(channel, spin, value) : part;
        return new RatioAnswer
        {
            Direct = Undo(Meant(Quantity.Direct)),
            Mirror1 = Undo(answer.Mirror1),
            Mirror2 = Undo(answer.Mirror2),
            Total = Undo(Meant(Quantity.Total)),
        };
    }

    private ModeQuestion Theirs(ModeQuestion question) =>
        question with { Mode = Theirs(question.Mode), Spin = Theirs(question.Spin) };

    private ModeId Theirs(ModeId mode) =>
        conventions.Theirs(mode, default).N is <= ModeId.MaxOvertone and var n
            ? new ModeId(mode.L, mode.M, n, mode.Sign, mode.SpinWeight)
            : throw new SkippedCaseException("the convention's overtone number is beyond ours");

    private Spin Theirs(Spin spin) => new(conventions.Theirs(0, spin).Spin);

    private Complex InTime(Complex z) => conventions.HasFlag(Conventions.Conjugate) ? Complex.Conjugate(z) : z;

    private Complex? InTime(Complex? z) => z is { } value ? InTime(value) : null;

    private Complex[]? InTime(IReadOnlyList<Complex>? values, double factor) =>
        values?.Select(value => factor * InTime(value)).ToArray();
}
