using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>A function of spin on a range: how it is interpolated, and how it is solved for at one spin.</summary>
internal sealed record InterpolantCase(
    string Name,
    InterpolantOptions Options,
    Func<InterpolantOptions, SpinInterpolant> Build,
    Func<Spin, (Complex Value, double Error)> Solve)
{
    public static InterpolantCase Frequency(ModeId mode, double low, double high) => OfMode(
        "omega", mode, (low, high), options => SpinInterpolant.OfFrequency(mode, options), m => (m.Omega, m.Error));

    public static InterpolantCase SeparationConstant(ModeId mode, double low, double high) => OfMode(
        "A",
        mode,
        (low, high),
        options => SpinInterpolant.OfSeparationConstant(mode, options),
        m => (m.SeparationConstant, m.Error));

    public static InterpolantCase Mixing(ModeId mode, int l, double low, double high) => OfMode(
        Invariant($"mixing with l = {l}"),
        mode,
        (low, high),
        options => SpinInterpolant.OfMixing(mode, l, options),
        m => (m.Mixing(l), m.Harmonic.Error));

    public static InterpolantCase Excitation(ModeId mode, double low, double high) => OfMode(
        "excitation",
        mode,
        (low, high),
        options => SpinInterpolant.OfExcitation(mode, options),
        m => (m.Excitation.Value, m.Excitation.Error));

    public static InterpolantCase Ratio(Channel channel, RatioOptions ratio, double low, double high) => new(
        $"{ratio.Basis} ratio of {channel}",
        new InterpolantOptions { Range = (low, high) },
        options => SpinInterpolant.OfRatio(channel, ratio, RatioTerm.Total, options),
        spin =>
        {
            var found = QuadraticRatio.Solve(channel, spin, ratio with { Tolerance = 1e-11 });
            return (found.Total, found.Error);
        });

    public override string ToString() => Invariant($"{Name}, a from {Options.Range.Low} to {Options.Range.High}");

    private static InterpolantCase OfMode(
        string quantity,
        ModeId mode,
        (double, double) range,
        Func<InterpolantOptions, SpinInterpolant> build,
        Func<QuasinormalMode, (Complex, double)> read) =>
        new($"{quantity} of ({mode})", new() { Range = range }, build, spin => read(QuasinormalMode.Solve(mode, spin)));
}
