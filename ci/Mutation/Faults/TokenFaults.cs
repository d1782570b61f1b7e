using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace QnmVerify.Mutation;

/// <summary>Finds the slips that one makes in copying a formula.</summary>
internal static partial class TokenFaults
{
    // Names that differ by a bar or a dagger, and names that differ by an index.
    private static readonly (string, string)[] Conjugates = [("Real", "Imaginary"), ("re", "im"), ("Direct", "Mirror")];
    private static readonly (string, string)[] Indices = [("First", "Second"), ("first", "second"), ("Inner", "Outer")];

    public static IEnumerable<Fault> In(SyntaxTree tree)
    {
        HashSet<string> names = [.. tree.GetRoot().DescendantTokens().Select(token => token.Text)];
        return tree.GetRoot().DescendantTokens()
            .Select(token => (Token: token, Fault: At(token, names)))
            .Where(found => found.Fault is not null && IsInFormula(found.Token))
            .Select(found => found.Fault!);
    }

    private static Fault? At(SyntaxToken token, HashSet<string> names)
    {
        Fault Replace(string text, FaultKind kind) => new(token.SyntaxTree!, token.Span, text, kind);
        return (token.Kind(), token.Parent) switch
        {
            (SyntaxKind.PlusToken, BinaryExpressionSyntax) => Replace("-", FaultKind.Sign),
            (SyntaxKind.MinusToken, BinaryExpressionSyntax) => Replace("+", FaultKind.Sign),
            (SyntaxKind.MinusToken, PrefixUnaryExpressionSyntax) => Replace("", FaultKind.Sign),
            (SyntaxKind.PlusEqualsToken, _) => Replace("-=", FaultKind.Sign),
            (SyntaxKind.MinusEqualsToken, _) => Replace("+=", FaultKind.Sign),
            (SyntaxKind.NumericLiteralToken, _) when token.Value is int value && IsIndex(token) =>
                Replace($"{value + 1}", FaultKind.Index),
            (SyntaxKind.NumericLiteralToken, { Parent: { } parent }) when IsArithmetic(parent) => token.Value switch
            {
                int whole => Replace($"{whole + 1}", FaultKind.Coefficient),
                double real => Replace($"{real + 1:0.0###}", FaultKind.Coefficient),
                _ => null,
            },
            (SyntaxKind.IdentifierToken, IdentifierNameSyntax name) => AtName(name, names),
            _ => null,
        };
    }

    private static Fault? AtName(IdentifierNameSyntax syntax, HashSet<string> names)
    {
        string name = syntax.Identifier.Text;
        if (name is "Conjugate" or "TimesI" or "Bar" && syntax.Parent is MemberAccessExpressionSyntax access
            && access.Name == syntax)
        {
            // x.Conjugate loses its conjugate, and so does Complex.Conjugate(x); x.TimesI loses its i.
            int start = access.Parent is InvocationExpressionSyntax ? access.SpanStart : access.OperatorToken.SpanStart;
            return new(syntax.SyntaxTree, TextSpan.FromBounds(start, access.Span.End), "", FaultKind.Conjugate);
        }

        Fault? Swap(FaultKind kind, (string, string)[] pairs, params string[] alike) => pairs
            .SelectMany(pair => pair.Item1 == name ? [pair.Item2] : pair.Item2 == name ? new[] { pair.Item1 } : [])
            .Concat(alike.Where(other => other != name && names.Contains(other)))
            .Select(other => new Fault(syntax.SyntaxTree, syntax.Span, other, kind))
            .FirstOrDefault();

        return Swap(FaultKind.Conjugate, Conjugates, name + "Bar", name + "Dagger", BarOrDagger().Replace(name, ""))
            ?? Swap(FaultKind.Index, Indices, char.IsDigit(name[^1])
                ? [name[..^1] + (char)(name[^1] + 1), name[..^1] + (char)(name[^1] - 1)]
                : []);
    }

    // A subscript, or a whole argument such as the 2 of L(2).
    private static bool IsIndex(SyntaxToken token) => token.Parent!.Ancestors()
        .Any(node => node is BracketedArgumentListSyntax) || token.Parent.Parent is ArgumentSyntax;

    // Leaves out what steers the calculation and is not part of it: conditions, loop limits, sizes of arrays, tuning
    // constants, messages, and the real arithmetic of error estimates and step sizes.
    public static bool IsInFormula(SyntaxToken token)
    {
        SyntaxNode[] around = [.. token.Parent!.AncestorsAndSelf()
            .TakeWhile(node => node is not (StatementSyntax or MemberDeclarationSyntax))];
        SyntaxNode owner = around[^1].Parent!;
        if (owner is ForStatementSyntax or IfStatementSyntax or WhileStatementSyntax or ThrowStatementSyntax
            || owner.ChildTokens().Any(modifier => modifier.IsKind(SyntaxKind.ConstKeyword))
            || around.Any(node => node is ArrayRankSpecifierSyntax or AttributeSyntax or ParameterSyntax
                or ThrowExpressionSyntax or InterpolatedStringExpressionSyntax or PatternSyntax || IsComparison(node)))
        {
            return false;
        }

        SyntaxNode formula = around.Last(node => node == token.Parent || IsArithmetic(node));
        IEnumerable<string> context = around
            .Select(node => node switch
            {
                AssignmentExpressionSyntax assignment => assignment.Left.ToString(),
                VariableDeclaratorSyntax variable => variable.Identifier.Text,
                InvocationExpressionSyntax call => call.Expression.GetLastToken().Text,
                _ => "",
            })
            .Concat(formula.DescendantTokens().Select(part => part.Text));
        return !context.Any(Steering().IsMatch);
    }

    private static bool IsComparison(SyntaxNode node) => node.Kind() is SyntaxKind.LessThanExpression
        or SyntaxKind.LessThanOrEqualExpression or SyntaxKind.GreaterThanExpression
        or SyntaxKind.GreaterThanOrEqualExpression or SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression;

    private static bool IsArithmetic(SyntaxNode node) => node is BinaryExpressionSyntax or PrefixUnaryExpressionSyntax
        or AssignmentExpressionSyntax { RawKind: not (int)SyntaxKind.SimpleAssignmentExpression };

    [GeneratedRegex("(Bar|Dagger)$")]
    private static partial Regex BarOrDagger();

    [GeneratedRegex("^(Magnitude|Clamp)$|(?i:error|tolerance|noise|rounding|truncation|uncertainty)")]
    private static partial Regex Steering();
}
