/// The door for F# and C#: a solver behind ISubject, under the package's properties.
[<NUnit.Framework.TestFixture>]
module QnmVerify.Tests.Property.SubjectProperties

open System
open System.Numerics
open FsCheck
open FsCheck.FSharp
open NUnit.Framework
open QnmVerify.Oracles
open QnmVerify.Testing

let private claims =
    SubjectClaims(MaxL = 3, MaxN = 1, MaxSpin = 0.8, Tolerance = 1e-10)

let private ours = Properties(OurSolver(), claims)

let private failure (property: Property) =
    Assert.Catch(Action(fun () -> Check.One(seeded 100, property))).Message

[<Test>]
let ``our solver feeds the checks and passes them`` () =
    let names = ours.Names
    Assert.That(names, Is.SupersetOf [ "compare-modes"; "compare-ratios"; "compare-radial" ])

    for name in names do
        Check.One(seeded 1, ours.Holds name)

[<Test>]
let ``a drift for one l shrinks to its smallest mode`` () =
    let drifting =
        { new ISubject with
            member _.Mode question =
                let drift =
                    if question.Mode.L = 3 then
                        Complex(1e-5, 0.0)
                    else
                        Complex.Zero

                ModeAnswer(Omega = OurSolver().Mode(question).Omega.Value + drift)
        }

    let message = failure (Properties(drifting, claims).Holds "compare-modes")
    Assert.That(message, Does.Match @"Shrunk:\s+3,3,0 --spin 0\s")

[<Test>]
let ``a solver that offers nothing cannot pass`` () =
    let silent = Properties({ new ISubject }, claims)

    Assert.Throws<InvalidOperationException>(Action(fun () -> ignore silent.Names))
    |> ignore

    Assert.That(failure (silent.Holds "compare-modes"), Does.Contain "can feed no case")

[<SeededProperty(MaxTest = 50)>]
let ``cases and their simpler ones keep to the claims`` () =
    let cases = Within(claims).ModeCases

    Prop.forAll cases (fun case ->
        Seq.append [ case ] (cases.Shrinker case)
        |> Seq.forall (fun c -> claims.Covers(c.Mode, c.Spin)))
