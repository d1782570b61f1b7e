[<NUnit.Framework.TestFixture>]
module QnmVerify.Tests.Property.CheckProperties

open System
open FsCheck.FSharp
open NUnit.Framework
open QnmVerify.Oracles
open QnmVerify.Oracles.Checks
open QnmVerify.Oracles.Runs
open QnmVerify.Solver

let private squared (mode: ModeId) aboveLowest spin =
    ChannelCase(Channel(mode, mode, Channel(mode, mode).L + aboveLowest), spin)

[<SeededProperty(MaxTest = 15)>]
let ``the Teukolsky-Starobinsky identities hold`` (case: ModeCase) =
    holds (TeukolskyStarobinskyCheck()) case

[<SeededProperty(MaxTest = 15)>]
let ``direct integration finds the same frequency`` (case: ModeCase) = holds (FrequenciesCheck()) case

[<SeededProperty>]
let ``radial functions solve their equation`` (case: ModeCase) = holds (RadialFunctionsCheck()) case

[<SeededProperty>]
let ``neighbouring overtones are orthogonal`` (LowMode case) = holds (OrthogonalityCheck()) case

[<SeededProperty(MaxTest = 20)>]
let ``the toy model gives 2 at every spin`` (spin: Spin) =
    holds (ToyModelCheck()) (squared (ModeId(2, 2, 0)) 0 (Spin(abs spin.Value)))

[<SeededProperty>]
let ``Schwarzschild overlaps are 3j symbols`` (LowMode case) (higher: bool) =
    holds (Schwarzschild3jCheck()) (squared case.Mode (if higher then 1 else 0) (Spin 0.0))

[<SeededProperty(MaxTest = 5)>]
let ``the stated error covers the true one`` (case: ChannelCase) = holds (ErrorBoundCheck()) case

[<SeededProperty(MaxTest = 5)>]
let ``a ratio does not depend on the path`` (case: ChannelCase) (Detour(start, lean, radius)) =
    holds (PathIndependenceCheck()) (PathCase(case, start, lean, radius))

let checkNames = CheckRegistry.All |> Seq.map _.Name |> Seq.toArray

/// Covers a new check from the day that it is registered, through its own generator and shrinker.
[<TestCaseSource(nameof checkNames)>]
let ``every registered check holds on a case of its own`` (name: string) =
    let check = CheckRegistry.Find name

    let draw =
        Gen.choose (0, Int32.MaxValue - 1)
        |> Gen.map (fun seed -> SubjectTrials.Draw(check, seed))

    let cases = Arb.fromGenShrink (draw, fun trial -> trial.Simpler())
    FsCheck.Check.One(seeded 1, Prop.forAll cases (fun trial -> passed trial.Result))
