/// Each property draws its modes from the strata of the whole accepted domain, and shrinks a failure towards 220.
[<NUnit.Framework.TestFixture>]
module QnmVerify.Tests.Property.ModeProperties

open System
open FsCheck.FSharp
open QnmVerify.Oracles
open QnmVerify.Oracles.Checks
open QnmVerify.Oracles.Framework
open QnmVerify.Oracles.Subjects

let private forModesIn (region: ModeStratum -> bool) (check: Check<ModeCase>) =
    let draw =
        gen {
            let! stratum = ModeStrata.All |> Seq.filter region |> Gen.elements
            let! seed = Gen.choose (0, Int32.MaxValue - 1)
            return stratum.Draw(Random seed, SubjectClaims.Everything)
        }

    let judged case =
        try
            Some(check.Evaluate case)
        with :? SkippedCaseException ->
            None

    Prop.forAll (Arb.fromGenShrink (draw, check.Shrink)) (fun case ->
        let outcome = judged case
        outcome.IsSome ==> lazy (within outcome.Value))

let private forAllModes check = forModesIn (fun _ -> true) check

let private otherWeight (stratum: ModeStratum) = stratum.SpinWeight <> -2

let private hasOpposite (stratum: ModeStratum) = stratum.SpinWeight <> 0

let private highOvertone (stratum: ModeStratum) =
    let struct (lowest, _) = stratum.N
    lowest >= 8

let private nearExtremal (stratum: ModeStratum) =
    let struct (lowest, _) = stratum.Spin
    lowest > 0.9999

[<SeededProperty>]
let ``a frequency is a root of Teukolsky's equations`` () = forAllModes (FrequenciesCheck())

[<SeededProperty>]
let ``a mode's stated error covers its real one`` () = forAllModes (ModeErrorsCheck())

[<SeededProperty>]
let ``a mode of another spin weight is the one that its label names`` () =
    forModesIn otherWeight (ModeLabelsCheck())

[<SeededProperty>]
let ``a high overtone is the one that its label names`` () =
    forModesIn highOvertone (ModeLabelsCheck())

[<SeededProperty>]
let ``a mode near the extremal limit is the one that its label names`` () =
    forModesIn nearExtremal (ModeLabelsCheck())

[<SeededProperty(MaxTest = 5)>]
let ``mirror modes and negative spins solve their own equations`` () = forAllModes (ModeSymmetriesCheck())

[<SeededProperty(MaxTest = 5)>]
let ``opposite spin weights share their frequency`` () =
    forModesIn hasOpposite (SpinWeightsCheck())

[<SeededProperty>]
let ``mixing coefficients are projections of the harmonic`` () = forAllModes (MixingCoefficientsCheck())

[<SeededProperty>]
let ``an excitation factor is the residue of the Green's function`` () = forAllModes (ExcitationFactorsCheck())

[<SeededProperty(MaxTest = 5)>]
let ``a radial function's stated error covers its real one`` () = forAllModes (RadialErrorsCheck())

[<SeededProperty>]
let ``the Teukolsky-Starobinsky identities hold for every weight and overtone`` () =
    forModesIn hasOpposite (TeukolskyStarobinskyCheck())

[<SeededProperty(MaxTest = 5)>]
let ``neighbouring overtones are orthogonal`` () = forAllModes (OrthogonalityCheck())
