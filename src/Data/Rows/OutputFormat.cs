namespace QnmVerify.Data.Rows;

internal enum OutputFormat
{
    Table,
    Csv,
    Json,
    Hdf5,
    Svg,
}

/// <summary>The file extension of each format.</summary>
internal static class OutputFormats
{
    public static OutputFormat? FromExtension(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".csv" => OutputFormat.Csv,
        ".json" => OutputFormat.Json,
        ".h5" or ".hdf5" => OutputFormat.Hdf5,
        ".svg" => OutputFormat.Svg,
        _ => null,
    };

    /// <summary>The format that a path's extension names, which must be one of <paramref name="allowed"/>.</summary>
    public static OutputFormat Require(string path, OutputFormat[] allowed) =>
        FromExtension(path) is { } format && Array.IndexOf(allowed, format) >= 0
            ? format
            : throw new InputException($"--output must end in one of {ListExtensions(allowed)}; '{path}' does not.");

    public static string ListExtensions(params OutputFormat[] formats)
    {
        string[] extensions = new string[formats.Length];
        for (int i = 0; i < formats.Length; i++)
        {
            extensions[i] = formats[i] switch
            {
                OutputFormat.Csv => ".csv",
                OutputFormat.Json => ".json",
                OutputFormat.Hdf5 => ".h5",
                OutputFormat.Svg => ".svg",
                _ => throw new ArgumentOutOfRangeException(nameof(formats), "A table has no extension of its own."),
            };
        }

        return string.Join(", ", extensions);
    }
}
