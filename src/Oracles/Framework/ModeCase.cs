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
        Simpler.Modes(Mode).Select(mode => this with { Mode = mode })
            .Concat(Simpler.Spins(Spin).Select(spin => this with { Spin = spin }));

    /// <summary>The arguments of <c>qnmverify mode</c> for this case.</summary>
    public override string ToString() => FormattableString.Invariant($"{Mode} --spin {Spin.Value}");
}
