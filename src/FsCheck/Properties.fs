namespace QnmVerify.Testing

open System
open FsCheck.FSharp
open QnmVerify.Oracles
open QnmVerify.Oracles.Runs

/// The named checks as FsCheck properties of one solver, which is asked one question at a time and each only once.
type Properties(subject: ISubject, claims: SubjectClaims) =
    let trials = SubjectTrials(subject, claims)

    /// With the default claims.
    new(subject) = Properties(subject, SubjectClaims())

    /// The names of the checks that the solver can feed, for NUnit's TestCaseSource.
    /// Throws InvalidOperationException if there is none, so that a suite cannot pass by checking nothing.
    member _.Names: string[] = trials.Fed()

    /// The check of that name, with its own generator and shrinker. Only cases that the solver can feed are drawn.
    member _.Holds(name: string) : FsCheck.Property =
        let check = trials.Find name

        let draw =
            Gen.choose (0, Int32.MaxValue - 1)
            |> Gen.map (fun seed -> SubjectTrials.Draw(check, seed))

        Prop.forAll (Arb.fromGenShrink (draw, fun (trial: JudgedTrial) -> trial.Simpler())) (fun trial ->
            trial.Result.Passed |> Prop.label (trials.Describe trial.Result))
