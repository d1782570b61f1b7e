namespace QnmVerify.Oracles.Checks;

/// <summary>The checks of the solver's stages, in the order of the calculation.</summary>
internal static class StageChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new SphericalHarmonicsCheck(),
        new SpheroidalHarmonicsCheck(),
        new AngularEquationCheck(),
        new FrequenciesCheck(),
        new ModeLabelsCheck(),
        new PhysicalUnitsCheck(),
        new RadialFunctionsCheck(),
        new RadialContinuationCheck(),
        new TeukolskyStarobinskyCheck(),
        new HertzAmplitudeCheck(),
        new OrthogonalityCheck(),
        new EigenvaluePerturbationCheck(),
        new Schwarzschild3jCheck(),
        new KerrOverlapsCheck(),
        new ChildHarmonicCheck(),
        new SourceAsymptoticsCheck(),
        new ToyModelCheck(),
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
