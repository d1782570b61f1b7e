using System.Text.Json.Nodes;

namespace QnmVerify.Data.Rows;

/// <summary>What JSON and HDF5 files say about themselves, so that one can be understood without the manual.</summary>
internal static class FileHeader
{
    /// <summary>Goes up only when a reader of the older format could misread the new one.</summary>
    public const int FormatVersion = 1;

    public const string RatiosFormat = "qnmverify-ratios";

    public static JsonObject ForModes(JsonObject settings)
    {
        JsonObject conventions = CommonConventions();
        conventions["A"] = "the angular separation constant for s = -2; (l - 1)(l + 2) at zero spin";
        conventions["error"] = "a tested estimate, from above, of the absolute error of omega and of A";
        return Create("qnmverify-modes", conventions, settings);
    }

    public static JsonObject ForRatios(JsonObject settings)
    {
        JsonObject conventions = CommonConventions();
        conventions["harmonics"] = "S = sum of b_l' sY_l'm with s = -2, sum |b|^2 = 1, b_l real and positive";
        conventions["strain"] = "h+ - i hx = sum of (A / r) S(theta) exp(i m phi - i omega (t - r*))";
        conventions["ratio"] = "A_child / (A_1 A_2), of the strain; the source is halved for identical parents";
        conventions["kappa"] = "(-1)^l conj(A[l,-m,n,-sign]) / A[l,m,n,sign]; 1 unless a column gives it";
        conventions["total"] = "direct + kappa1 mirror1 + kappa2 mirror2";
        conventions["error"] =
            "a tested estimate, from above, of the absolute error of each of direct, mirror1, mirror2 and total";
        return Create(RatiosFormat, conventions, settings);
    }

    private static JsonObject CommonConventions() => new()
    {
        ["units"] = "G = c = M = 1",
        ["time"] = "exp(-i omega t + i m phi)",
        ["mode"] = "(l, m, n, sign): n counts from 0 and is fixed at zero spin; sign is that of Re omega",
    };

    private static JsonObject Create(string format, JsonObject conventions, JsonObject settings) => new()
    {
        ["format"] = format,
        ["format_version"] = FormatVersion,
        ["tool_version"] = Product.Version,
        ["conventions"] = conventions,
        ["settings"] = settings,
    };
}
