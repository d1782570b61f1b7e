/// Runs properties from a fixed seed, which the environment variable QNMVERIFY_SEED replaces.
[<AutoOpen>]
module QnmVerify.Tests.Property.Seeded

open System
open FsCheck
open FsCheck.FSharp
open NUnit.Framework
open QnmVerify.Oracles
open QnmVerify.Oracles.Runs

let private seed =
    match Environment.GetEnvironmentVariable "QNMVERIFY_SEED" with
    | null
    | "" -> 1UL
    | text ->
        match UInt64.TryParse text with
        | true, value -> value
        | _ -> failwith $"QNMVERIFY_SEED must be a whole number, not '{text}'."

// The increment of FsCheck's generator: any odd number with well-mixed bits.
let private gamma = 0x9E3779B97F4A7C15UL

/// A property that uses the generators of this project and the seed of this run.
type SeededPropertyAttribute() =
    inherit
        FsCheck.NUnit.PropertyAttribute(
            Replay = $"{seed},{gamma}",
            Arbitrary = [| typeof<Generators> |],
            MaxTest = 10,
            QuietOnSuccess = true
        )

/// The same seed, for a property that a plain test runs.
let seeded cases =
    Config.QuickThrowOnFailure.WithReplay(seed, gamma).WithMaxTest(cases).WithQuietOnSuccess(true)

/// Passes when the case did. A failure names its cause and the command that repeats it.
let passed (result: CaseResult) =
    let test = TestContext.CurrentContext.Test.MethodName

    result.Passed
    |> Prop.label (Wording.Cause result)
    |> Prop.label $"Replay: QNMVERIFY_SEED={seed} dotnet test tests/Property -c Release --filter 'Name~{test}'"

let within (outcome: Outcome) = passed (CaseResult(1, "", outcome))

/// The check's statement holds in this case.
let holds (check: Check<'Case>) (case: 'Case) = within (check.Evaluate case)

let isTrue description condition =
    within (Outcome.Holds(condition, description))
