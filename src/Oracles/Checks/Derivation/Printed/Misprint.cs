namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The places where the paper's printed formula is wrong; docs/errata.md has each in full.</summary>
internal enum Misprint
{
    LeaverC4,
    A1FirstDerivativeSquared,
    A3FourthDerivative,
    A3ThirdDerivativeSquared,
    FirstBlockPi,
    FourthBlockDelta,
    FourthBlockDagger,
    Psi2StepBeta,
    Psi2StepVanishing,
}
