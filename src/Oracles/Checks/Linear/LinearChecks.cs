namespace QnmVerify.Oracles.Checks;

/// <summary>The checks of harmonics, modes and radial functions, in the order of the calculation.</summary>
internal static class LinearChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new SphericalHarmonicsCheck(),
        new SpheroidalHarmonicsCheck(),
        new AngularEquationCheck(),
        new HarmonicErrorsCheck(),
        new MixingCoefficientsCheck(),
        new FrequenciesCheck(),
        new ModeLabelsCheck(),
        new OvertoneOrderCheck(),
        new ModeErrorsCheck(),
        new ModeSymmetriesCheck(),
        new SpinWeightsCheck(),
        new PhysicalUnitsCheck(),
        new RadialFunctionsCheck(),
        new RadialErrorsCheck(),
        new RadialContinuationCheck(),
        new TeukolskyStarobinskyCheck(),
        new HertzAmplitudeCheck(),
        new OrthogonalityCheck(),
        new EigenvaluePerturbationCheck(),
        new ExcitationFactorsCheck(),
        new ExcitationNormCheck(),
        new Schwarzschild3jCheck(),
        new KerrOverlapsCheck(),
    ];
}
