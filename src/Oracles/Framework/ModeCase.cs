using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles;

/// <summary>A mode of a black hole.</summary>
/// <param name="Mode">The mode's label.</param>
/// <param name="Spin">The black hole's spin.</param>
public sealed record ModeCase(ModeId Mode, Spin Spin)
{
    /// <summary>The case as the command line names it, such as <c>Of("2,-2,0", 0.7)</c>.</summary>
    public static ModeCase Of(string mode, double spin) => new(ModeId.Parse(mode), new Spin(spin));

    /// <summary>Cases with a simpler mode or spin.</summary>
    public IEnumerable<ModeCase> Shrink() =>
        SimplerModes().Select(mode => this with { Mode = mode })
            .Concat(Simpler.Spins(Spin).Select(spin => this with { Spin = spin }));

    /// <summary>The arguments of <c>qnmverify mode</c> for this case.</summary>
    public override string ToString() => FormattableString.Invariant($"{Mode} --spin {Spin.Value}");

    /// <summary>The case with some of its indices changed, or null if that makes no label.</summary>
    internal ModeCase? With(int? l = null, int? m = null, int? n = null, int? sign = null, int? s = null)
    {
        int branch = (n ?? Mode.N) == Mode.N ? Mode.Branch : 0;
        (int newL, int newM, int newN) = (l ?? Mode.L, m ?? Mode.M, n ?? Mode.N);
        return ModeId.TryCreate(newL, newM, newN, sign ?? Mode.Sign, s ?? Mode.SpinWeight, branch, out ModeId id, out _)
            ? this with { Mode = id }
            : null;
    }

    private IEnumerable<ModeId> SimplerModes()
    {
        (int l, int m, int n) = (Mode.L, Mode.M, Mode.N);
        ModeCase? Lower(int to) => to >= 2 ? With(l: to, m: Math.Clamp(m, -to, to)) : null;

        ModeCase?[] candidates =
        [
            this with { Mode = new ModeId(2, 2, 0) },
            With(s: -2),
            With(n: 0),
            With(sign: 1),
            Lower(l / 2),
            Lower(l - 1),
            With(n: n / 2),
            With(n: n - 1),
            With(m: l),
        ];
        return candidates.OfType<ModeCase>().Select(c => c.Mode).Distinct().Where(mode => mode != Mode);
    }
}
