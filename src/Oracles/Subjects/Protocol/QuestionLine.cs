using System.Globalization;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>
/// Each question as its line of JSON. Written as text, because a real must keep its decimal point: many readers would
/// make an integer of the 0 that a JSON writer puts for a spin.
/// </summary>
internal static class QuestionLine
{
    public static string Of(ModeQuestion q) =>
        Line(q.WantsExcitation ? "excitation" : "mode", Label(q.Mode, q.Mode.SpinWeight, q.Spin));

    public static string Of(HarmonicQuestion q)
    {
        string where = $"\"c\": {Pair(q.C)}, \"theta\": {List(q.Angles, Real)}";
        return q.Of is { } of
            ? Line("harmonic", $"{Label(of.Mode, q.SpinWeight, of.Spin)}, {where}")
            : Line("spheroidal", Invariant($"\"s\": {q.SpinWeight}, \"l\": {q.L}, \"m\": {q.M}, {where}"));
    }

    public static string Of(RadialQuestion q) =>
        Line("radial", $"{Label(q.Mode, q.SpinWeight, q.Spin)}, \"r\": {List(q.Radii, Pair)}");

    public static string Of(RatioQuestion q) => Line(
        "ratio",
        $"\"first\": {Parent(q.Channel.First)}, \"second\": {Parent(q.Channel.Second)}, "
        + Invariant($"\"l\": {q.Channel.L}, ")
        + $"\"basis\": \"{q.Basis.ToString().ToLowerInvariant()}\", \"spin\": {Real(q.Spin.Value)}");

    private static string Line(string ask, string members) => $"{{\"ask\": \"{ask}\", {members}}}";

    private static string Label(ModeId mode, int s, Spin spin) =>
        Invariant($"\"s\": {s}, \"l\": {mode.L}, \"m\": {mode.M}, \"n\": {mode.N}, \"sign\": {mode.Sign}, ")
        + $"\"spin\": {Real(spin.Value)}";

    private static string Parent(ModeId mode) => Invariant($"[{mode.L}, {mode.M}, {mode.N}, {mode.Sign}]");

    private static string List<T>(IEnumerable<T> items, Func<T, string> write) =>
        $"[{string.Join(", ", items.Select(write))}]";

    private static string Pair(Complex z) => List([z.Real, z.Imaginary], Real);

    private static string Real(double x)
    {
        string text = (x + 0.0).ToString(CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAny('.', 'E') ? text : text + ".0";
    }
}
