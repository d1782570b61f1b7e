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
}

/// <summary>One token of the solver, and what replaces it.</summary>
internal sealed record Fault(SyntaxTree Tree, TextSpan Span, string Replacement, FaultKind Kind)
{
    /// <summary>The folder under src/Solver.</summary>
    public string Stage => Tree.FilePath[..Math.Max(0, Tree.FilePath.LastIndexOf('/'))];

    public string Place => $"{Tree.FilePath}:{Line.LineNumber + 1}";

    /// <summary>The line, with the change shown as [old => new].</summary>
    public string Change => (Text(Line.Start, Span.Start) + $"[{Text(Span.Start, Span.End)} => {Replacement}]"
        + Text(Span.End, Math.Max(Span.End, Line.End))).Trim();

    /// <summary>Names the fault by its file and text, so that it keeps its name when other lines change.</summary>
    public string Id => Hash($"{Tree.FilePath} {Change}");

    private TextLine Line => Tree.GetText().Lines.GetLineFromPosition(Span.Start);

    /// <summary>The fault's place in a random order.</summary>
    public string Rank(int seed) => Hash($"{seed} {Id}");

    public SyntaxTree Apply() => Tree.WithChangedText(Tree.GetText().Replace(Span, Replacement));

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..8];

    private string Text(int start, int end) => Tree.GetText().ToString(TextSpan.FromBounds(start, end));
}
