using Microsoft.CodeAnalysis;

namespace QnmVerify.Mutation;

/// <summary>Finds the quantities that a programmer could test at a place in the solver.</summary>
internal static class Scope
{
    // Members that only hand on a label, so that reading them starts no calculation.
    private static readonly string[] Links = ["Id", "Mode", "First", "Second", "Spin", "Hole", "Channel", "Equation"];

    /// <summary>Each quantity that is in reach, with the C# that reads it.</summary>
    public static ILookup<Quantity, string> At(SemanticModel model, SyntaxNode place)
    {
        bool isStatic = model.GetEnclosingSymbol(place.SpanStart) is not { IsStatic: false };
        return model.LookupSymbols(place.SpanStart)
            .Where(symbol => symbol switch
            {
                ILocalSymbol local => local.DeclaringSyntaxReferences[0].Span.End < place.SpanStart,
                IFieldSymbol or IPropertySymbol => !isStatic && !symbol.IsStatic
                    && (symbol is IFieldSymbol || Links.Contains(symbol.Name)),
                _ => symbol is IParameterSymbol or ITypeParameterSymbol,
            })
            .OrderBy(symbol => symbol.Name, StringComparer.Ordinal)
            .SelectMany(symbol => Through(symbol, symbol.Name, depth: 3))
            .ToLookup(found => found.Quantity, found => found.Code);
    }

    private static IEnumerable<(Quantity Quantity, string Code)> Through(ISymbol symbol, string code, int depth)
    {
        ITypeSymbol? type = symbol switch
        {
            ILocalSymbol local => local.Type,
            IParameterSymbol parameter => parameter.Type,
            IFieldSymbol field => field.Type,
            IPropertySymbol property => property.Type,
            _ => null,
        };
        return (type?.Name, symbol.Name) switch
        {
            (null, _) when symbol is ITypeParameterSymbol { ConstraintTypes: [{ Name: "IScalar" }, ..] } =>
                [(Quantity.Precision, code)],
            ("ModeId", _) =>
            [
                (Quantity.L, $"{code}.L"), (Quantity.M, $"{code}.M"), (Quantity.N, $"{code}.N"),
                (Quantity.SignOfOmega, $"{code}.Sign"), (Quantity.SpinWeight, $"{code}.SpinWeight"),
            ],
            ("Spin", _) => [(Quantity.Spin, $"{code}.Value")],
            ("KerrHole", _) => [(Quantity.Spin, $"{code}.A")],
            ("RatioOptions", _) => [(Quantity.Basis, $"{code}.Basis"), (Quantity.Kappa, $"{code}.Kappa1")],
            ("Int32", "l" or "childL") => [(Quantity.L, code)],
            ("Int32", "m") => [(Quantity.M, code)],
            ("Int32", "side") => [(Quantity.SignOfOmega, code)],
            ("Double", "a" or "spin") => [(Quantity.Spin, code)],
            ("Complex", "omega") => [(Quantity.SignOfOmega, $"{code}.Real")],
            _ when depth > 0 && type is { NullableAnnotation: not NullableAnnotation.Annotated } => Links
                .SelectMany(link => type.GetMembers(link))
                .Where(member => !member.IsStatic && member.DeclaredAccessibility != Accessibility.Private)
                .SelectMany(member => Through(member, $"{code}.{member.Name}", depth - 1)),
            _ => [],
        };
    }
}
