[<NUnit.Framework.TestFixture>]
module QnmVerify.Tests.Property.GeneratorProperties

open System
open FsCheck
open FsCheck.FSharp
open NUnit.Framework
open QnmVerify.Oracles
open QnmVerify.Oracles.Checks
open QnmVerify.Oracles.Subjects
open QnmVerify.Solver

/// Whether a walk that always takes the chosen simpler value comes to an end.
let private ends (shrink: 'T -> 'T seq) (choose: 'T list -> 'T) (start: 'T) =
    let rec walk steps value =
        match List.ofSeq (shrink value) with
        | [] -> true
        | simpler -> steps < 60 && walk (steps + 1) (choose simpler)

    walk 0 start

[<SeededProperty(MaxTest = 200)>]
let ``shrinking a mode and its spin ends`` (case: ModeCase) =
    [ List.head; List.last ]
    |> List.forall (fun choose -> ends (fun (c: ModeCase) -> c.Shrink()) choose case)
    |> isTrue "shrinking ends"

[<SeededProperty>]
let ``a channel shrinks within the promised domain`` (case: ChannelCase) =
    case.Shrink()
    |> Seq.forall (fun c -> Domain.IsPromised(c.Channel, c.Spin))
    |> isTrue "every simpler channel is promised"

[<Test>]
let ``a failure is shrunk and says how to replay it`` () =
    let detuned =
        { new ISubject with
            member _.Mode question =
                ModeAnswer(Omega = OurSolver().Mode(question).Omega.Value + 1e-6)
        }

    let check =
        CompareModesCheck().For(Examinee(detuned, SubjectClaims())) :?> Check<ModeCase>

    let property = Prop.forAll (Generators.ModeCase()) (holds check)
    let message = Assert.Catch(Action(fun () -> Check.One(seeded 5, property))).Message

    Assert.That(message, Does.Match @"Shrunk:\s+2,2,0 --spin 0\s")
    Assert.That(message, Does.Contain "Replay: QNMVERIFY_SEED=")
