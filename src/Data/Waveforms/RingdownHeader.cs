using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;

namespace QnmVerify.Data.Waveforms;

/// <summary>What the JSON and HDF5 files of <c>ringdown</c> and <c>fit</c> say about themselves.</summary>
internal static class RingdownHeader
{
    /// <param name="kind">What the rows are: children, left-out, waveform or fit.</param>
    /// <param name="settings">The choices of the run.</param>
    public static JsonObject For(string kind, JsonObject settings)
    {
        JsonObject header = FileHeader.ForRatios(settings);
        header["format"] = $"qnmverify-{kind}";
        JsonObject conventions = header["conventions"]!.AsObject();
        Array.ForEach(["ratio", "kappa", "total", "error"], name => conventions.Remove(name));
        conventions["amplitude"] = "A at t = 0, in remnant masses, in the spheroidal basis";
        conventions["h_l_m"] = "the coefficient of the spherical harmonic with s = -2 in r (h+ - i hx)";
        return header;
    }
}
