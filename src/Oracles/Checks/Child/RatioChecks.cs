namespace QnmVerify.Oracles.Checks;

/// <summary>The checks of the child, of its symmetries and of published values.</summary>
internal static class RatioChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new ChildHarmonicCheck(),
        new SourceAsymptoticsCheck(),
        new ToyModelCheck(),
        new AbsoluteValueCheck(),
        new NormalisationCheck(),
        new RatioFormsCheck(),
        new SphericalBasisCheck(),
        new ExchangeCheck(),
        new MirrorImageCheck(),
        new NegativeSpinCheck(),
        new AzimuthalDependenceCheck(),
        new ParityRuleCheck(),
        new PathIndependenceCheck(),
        new LimitsCheck(),
        new ErrorBoundCheck(),
        new DoubleDoubleCheck(),
        new PaperValuesCheck(),
        new NakanoIokaCheck(),
        new PublishedValuesCheck(),
    ];
}
