/// Puts Leaver.fs under QnmVerify's checks, in three ways. Run it with `dotnet test`.
[<NUnit.Framework.TestFixture>]
module Tests

open System.Numerics
open FsCheck
open NUnit.Framework
open FsCheck.NUnit
open QnmVerify.Oracles
open QnmVerify.Solver
open QnmVerify.Testing

/// The adapter. What it leaves out, or answers with null, is skipped.
type MySolver() =
    interface ISubject with
        member _.Mode question =
            match question.Mode with
            | mode when mode.SpinWeight <> -2 -> null
            | mode ->
                let omega = Leaver.frequency mode.L 2 mode.N
                ModeAnswer(Omega = Complex(float mode.Sign * omega.Real, omega.Imaginary))

let claims = SubjectClaims(MaxL = 4, MaxN = 1, MaxSpin = 0.0, Tolerance = 1e-9)

[<Test>]
let ``every check that it can feed passes`` () =
    let report = Verification.Run(MySolver(), VerificationOptions(Claims = claims))
    Assert.That(report.Passed, report.ToString())

let properties = Properties(MySolver(), claims)
let names () = properties.Names

[<TestCaseSource(nameof names)>]
let ``a check holds as a property`` (name: string) =
    Check.One(Config.QuickThrowOnFailure.WithMaxTest 10, properties.Holds name)

[<Property(Arbitrary = [| typeof<Arbitraries> |], MaxTest = 20)>]
let ``a property of my own: the fundamental mode decays`` (mode: ModeId) =
    (Leaver.frequency mode.L 2 0).Imaginary < 0.0
