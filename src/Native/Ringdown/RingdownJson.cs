using System.Text.Json.Nodes;
using QnmVerify.Solver;
using QnmVerify.Solver.Ringdown;
using static QnmVerify.Native.JsonValues;

namespace QnmVerify.Native;

/// <summary>The answers about ringdowns and fits.</summary>
internal static class RingdownJson
{
    public static JsonArray Amplitudes(IEnumerable<KeyValuePair<ModeId, Complex>> amplitudes) => List(
        amplitudes, one => new JsonObject { ["mode"] = one.Key.ToString(), ["amplitude"] = Of(one.Value) });

    public static JsonObject Child(RingdownChild child) => new()
    {
        ["first"] = child.Channel.First.ToString(),
        ["second"] = child.Channel.Second.ToString(),
        ["l"] = child.Channel.L,
        ["m"] = child.Channel.M,
        ["omega"] = Of(child.Omega),
        ["amplitude"] = Of(child.Amplitude),
        ["error"] = Of(child.Error),
        ["size"] = Of(child.Size),
        ["converged"] = child.IsConverged,
        ["mixing"] = List(
            Enumerable.Range(child.Harmonic.MinL, child.Harmonic.MaxL - child.Harmonic.MinL + 1),
            l => Of(child.Harmonic.Coefficient(l))),
    };

    public static JsonObject Omitted(OmittedChild child) => new()
    {
        ["first"] = child.First.ToString(),
        ["second"] = child.Second.ToString(),
        ["l"] = child.L,
        ["m"] = child.M,
        ["reason"] = child.Reason.Name(),
        ["size"] = Of(child.Size),
        ["detail"] = child.Detail,
    };

    public static JsonObject Fit(RingdownFit fit) => new()
    {
        ["start"] = fit.Options.Start,
        ["spin"] = fit.Spin.Value,
        ["spin_uncertainty"] = Of(fit.SpinUncertainty),
        ["mass"] = fit.Mass,
        ["mass_uncertainty"] = Of(fit.MassUncertainty),
        ["converged"] = fit.IsConverged,
        ["warnings"] = List(fit.Warnings, warning => warning),
        ["left_out"] = List(fit.LeftOut, Omitted),
        ["modes"] = List(fit.Modes, mode => new JsonObject
        {
            ["mode"] = mode.Id.ToString(),
            ["amplitude"] = Of(mode.Amplitude),
            ["uncertainty"] = Of(mode.Uncertainty),
            ["linear_amplitude"] = Of(mode.LinearAmplitude),
            ["confusion"] = Of(mode.Confusion),
        }),
        ["sectors"] = List(fit.Sectors, sector => new JsonObject
        {
            ["m"] = sector.M,
            ["fitted"] = sector.IsFitted,
            ["residual"] = Of(sector.Residual),
            ["linear_residual"] = Of(sector.LinearResidual),
            ["scale"] = Of(sector.Scale),
            ["scale_uncertainty"] = Of(sector.ScaleUncertainty),
        }),
    };
}
