[<NUnit.Framework.TestFixture>]
module QnmVerify.Tests.Property.SymmetryProperties

open System.Numerics
open QnmVerify.Oracles
open QnmVerify.Oracles.Checks
open QnmVerify.Oracles.Framework
open QnmVerify.Oracles.Reference
open QnmVerify.Solver

[<SeededProperty>]
let ``exchanging the parents swaps the mirror parts`` (case: ChannelCase) = holds (ExchangeCheck()) case

[<SeededProperty>]
let ``the mirror image of a process has the conjugate ratio`` (case: ChannelCase) = holds (MirrorImageCheck()) case

[<SeededProperty>]
let ``a negative spin reverses every m`` (case: ChannelCase) = holds (NegativeSpinCheck()) case

[<SeededProperty>]
let ``without spin a ratio depends on m through a 3j symbol`` (Schwarzschild case) =
    holds (AzimuthalDependenceCheck()) case

[<SeededProperty>]
let ``without spin parity is conserved`` (Schwarzschild case) = holds (ParityRuleCheck()) case

[<SeededProperty(MaxTest = 30)>]
let ``a mirror mode has the mirrored frequency`` (mode: ModeId) (spin: Spin) =
    let omega id = QuasinormalMode.Solve(id, spin).Omega
    within (Outcome.Absolute(omega mode.Mirror, -Complex.Conjugate(omega mode), 1e-12))

[<SeededProperty(MaxTest = 30)>]
let ``a harmonic has unit norm and a positive own coefficient`` (case: ModeCase) =
    let harmonic = QuasinormalMode.Solve(case.Mode, case.Spin).Harmonic

    let norm =
        Sphere.Integrate(fun i -> Complex(harmonic.Evaluate(Sphere.Angles[i]).Magnitude ** 2.0, 0.0))

    let own = harmonic.Coefficient case.Mode.L

    within (
        Outcome.Worst
            [
                Outcome.Absolute(norm, Complex.One, 1e-12, "norm")
                Outcome.Absolute(own, Complex(own.Magnitude, 0.0), 1e-14, "phase")
            ]
    )

[<SeededProperty>]
let ``the total is linear in each kappa`` (case: ChannelCase) (Kappa(re1, im1)) (Kappa(re2, im2)) =
    let kappa1, kappa2 = Complex(re1, im1), Complex(re2, im2)
    let plain = QuadraticRatio.Solve(case.Channel, case.Spin)

    let mixed =
        QuadraticRatio.Solve(case.Channel, case.Spin, RatioOptions(Kappa1 = kappa1, Kappa2 = kappa2))

    let expected = plain.Direct + kappa1 * plain.Mirror1 + kappa2 * plain.Mirror2
    within (Outcome.Absolute(mixed.Total, expected, 4e-10 * max 1.0 expected.Magnitude))
