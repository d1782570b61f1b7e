using System.Numerics;
using QnmVerify.Data.Tables;

namespace QnmVerify.Data.Waveforms;

/// <summary>A complex quantity in a table: the columns NAME_re and NAME_im, or the one column NAME.</summary>
internal readonly record struct ComplexColumn(int Real, int? Imaginary)
{
    /// <summary>A heading without its letter case and its <c>_re</c> or <c>_im</c>.</summary>
    public static string Stem(string heading) =>
        Plain(heading) is [.. var stem, '_', _, _] and ([.., 'r', 'e'] or [.., 'i', 'm']) ? stem : Plain(heading);

    /// <summary>The place of the only heading that is one of the names, or null.</summary>
    /// <exception cref="InputException">There are two.</exception>
    public static int? Single(IReadOnlyList<string> headings, params string[] names) =>
        Enumerable.Range(0, headings.Count).Where(i => names.Contains(Plain(headings[i]))).ToArray() switch
        {
            [] => null,
            [int only] => only,
            _ => throw new InputException($"The column {names[0]} appears twice."),
        };

    /// <exception cref="InputException">A part is missing, or given twice.</exception>
    public static ComplexColumn Find(IReadOnlyList<string> headings, string stem) =>
        (Single(headings, stem), Single(headings, stem + "_re"), Single(headings, stem + "_im")) switch
        {
            ({ } whole, null, null) => new(whole, null),
            (null, { } real, { } imaginary) => new(real, imaginary),
            (not null, _, _) => throw new InputException($"The column {stem} is given both whole and in parts."),
            (_, var real, _) =>
                throw new InputException($"The column {stem}_{(real is null ? "re" : "im")} is missing."),
        };

    public Complex Read(NamedRow row) =>
        Imaginary is { } imaginary ? new Complex(row.Finite(Real), row.Finite(imaginary)) : row.Complex(Real);

    private static string Plain(string heading) =>
        heading.Trim().ToLowerInvariant().Replace('\u2212', '-').Replace(' ', '_');
}
