using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace QnmVerify.Mutation;

/// <summary>
/// Makes the fault of a wrong idea in one region: a value x becomes <c>(conditions ? wrong(x) : x)</c>. The seed picks
/// the place, one to three conditions on what is in scope there, and the idea.
/// </summary>
internal static class RegionFaults
{
    // A lost conjugate, sign or factor of two, and a formula that is only nearly right.
    private static readonly string[] OfNumbers = ["-(#)", "2 * (#)", "1.00001 * (#)"];

    /// <summary>The places where a value is computed, returned or handed on.</summary>
    public static IEnumerable<ExpressionSyntax> Places(SyntaxTree tree) => tree.GetRoot().DescendantNodes()
        .OfType<ExpressionSyntax>()
        .Where(value => value.Parent is EqualsValueClauseSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax
                or ArgumentSyntax { RefKindKeyword.RawKind: 0 }
            || (value.Parent is AssignmentExpressionSyntax assignment && assignment.Right == value))
        .Where(value => value is not (LiteralExpressionSyntax or DeclarationExpressionSyntax
            or ImplicitObjectCreationExpressionSyntax) && TokenFaults.IsInFormula(value.GetFirstToken()));

    /// <summary>A fault at the place, or null if its value has no wrong idea or nothing there tells a region.</summary>
    public static Fault? At(SemanticModel model, ExpressionSyntax place, Random random)
    {
        string[] ideas = Ideas(model.GetTypeInfo(place).Type, place.GetLastToken().Text);
        if (ideas.Length == 0 || Scope.At(model, place) is not { Count: > 0 } scope)
        {
            return null;
        }

        // In most of the numerics only the precision is in scope, and those places would crowd out the others.
        if (scope.All(quantity => quantity.Key == Quantity.Precision) && random.Next(4) > 0)
        {
            return null;
        }

        T OneOf<T>(IEnumerable<T> items) => items.ElementAt(random.Next(items.Count()));
        List<Condition> region = [.. scope.OrderBy(_ => random.Next()).Take(OneOf([1, 1, 2, 2, 2, 3]))
            .Select(quantity => OneOf(Condition.All.Where(condition => condition.Quantity == quantity.Key)))];
        string test = string.Join(" && ", region.Select(c => Fill(c.Code, OneOf(scope[c.Quantity]))));
        string idea = OneOf(ideas);
        return new Fault(
            place.SyntaxTree, place.Span, $"({test} ? {Fill(idea, $"{place}")} : {place})", FaultKind.Region)
        {
            Region = [.. region.Select(condition => condition.Name)],
            Summary = $"if ({test}) {Fill(idea, "x")}, for x = {place.WithoutTrivia().NormalizeWhitespace(eol: " ")}",
        };
    }

    private static string Fill(string code, string with) => code.Replace("#", with, StringComparison.Ordinal);

    private static string[] Ideas(ITypeSymbol? type, string lastName) => (type, lastName) switch
    {
        ({ Name: "Complex" }, _) => [.. OfNumbers, "Complex.Conjugate(#)", "Complex.Conjugate(#)"],
        (ITypeParameterSymbol { ConstraintTypes: [{ Name: "IScalar" }, ..] } or { Name: "DoubleComplex" }, _) =>
            [.. OfNumbers, "(#).Conjugate", "(#).Conjugate"],
        ({ Name: "Parts" }, _) =>
        [
            "(#) with { Mirror1 = (#).Mirror2, Mirror2 = (#).Mirror1 }", "(#) with { Mirror2 = -(#).Mirror2 }",
            "(#).Times(2)",
        ],
        ({ Name: "Amplitudes" }, _) => ["(#).Times(-1, 0)", "(#).Times(2, 0)", "(#).Times(1.00001, 0)"],
        ({ Name: "ModeId" }, _) =>
        [
            "new ModeId((#).L, (#).M, (#).N ^ 1, (#).Sign, (#).SpinWeight)",
            "new ModeId((#).L, -(#).M, (#).N, (#).Sign, (#).SpinWeight)", "(#).Mirror",
        ],
        ({ Name: "Spin" }, _) => ["new Spin(-(#).Value)", "new Spin(0.99999 * (#).Value)"],
        ({ Name: "Int32" }, "m" or "M") => ["-(#)"],
        ({ Name: "Double" }, "a" or "A") => ["-(#)", "0.99999 * (#)"],
        _ => [],
    };
}
