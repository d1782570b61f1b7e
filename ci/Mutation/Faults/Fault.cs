using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace QnmVerify.Mutation;

internal enum FaultKind
{
    Sign,
    Coefficient,
    Conjugate,
    Index,

    /// <summary>A wrong idea that holds only in a region. The others change one token.</summary>
    Region,
}

/// <summary>A piece of the solver, and what replaces it.</summary>
internal sealed record Fault(SyntaxTree Tree, TextSpan Span, string Replacement, FaultKind Kind)
{
    /// <summary>The folder under src/Solver.</summary>
    public string Stage => StageOf(Tree);

    /// <summary>The names of the conditions under which it acts.</summary>
    public string[] Region { get; init; } = [];

    /// <summary>A shorter account than the changed line.</summary>
    public string? Summary { get; init; }

    public string Place => $"{Tree.FilePath}:{Line.LineNumber + 1}";

    /// <summary>The line, with the change shown as [old => new].</summary>
    public string Change => Summary ?? (Text(Line.Start, Span.Start)
        + $"[{Text(Span.Start, Span.End)} => {Replacement}]" + Text(Span.End, Math.Max(Span.End, Line.End))).Trim();

    /// <summary>Names the fault by its file and text, so that it keeps its name when other lines change.</summary>
    public string Id => Hash($"{Tree.FilePath} {Change}");

    private TextLine Line => Tree.GetText().Lines.GetLineFromPosition(Span.Start);

    public SyntaxTree Apply() => Tree.WithChangedText(Tree.GetText().Replace(Span, Replacement));

    public static string StageOf(SyntaxTree tree) => tree.FilePath[..Math.Max(0, tree.FilePath.LastIndexOf('/'))];

    public static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..8];

    private string Text(int start, int end) => Tree.GetText().ToString(TextSpan.FromBounds(start, end));
}
