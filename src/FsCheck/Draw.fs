/// Generators of gravitational modes, spins and channels. Reals have few decimals, so that a case can be retyped.
[<RequireQualifiedAccess>]
module QnmVerify.Testing.Draw

open FsCheck.FSharp
open QnmVerify.Oracles
open QnmVerify.Solver

/// A spin up to this size. One draw in five is zero or a bound, where solvers fail first.
let spin (maxSpin: float) =
    let bound = min maxSpin Spin.Limit
    let hundredths = int (bound * 100.0 + 1e-9)

    let inside =
        Gen.choose (-hundredths, hundredths) |> Gen.map (fun n -> float n / 100.0)

    Gen.frequency [ 4, inside; 1, Gen.elements [ -bound; 0.0; bound ] ]
    |> Gen.map (fun a -> Spin(max -bound (min a bound) + 0.0))

/// A mode up to this l and n, with any m. One draw in three is a mirror mode.
let mode (maxL: int) (maxN: int) =
    gen {
        let! l = Gen.choose (2, min maxL ModeId.MaxL)
        let! m = Gen.choose (-l, l)
        let! n = Gen.choose (0, min maxN ModeId.MaxOvertone)
        let! sign = Gen.elements [ 1; 1; -1 ]
        return ModeId(l, m, n, sign)
    }

/// Whether the mode has a value at the spin. Some overtones from n = 8 end on the imaginary axis.
let internal exists (case: ModeCase) =
    try
        case.Mode.N < 8 || not (isNull (QuasinormalMode.Solve(case.Mode, case.Spin)))
    with :? ConvergenceException ->
        false

/// A mode at a spin where it exists.
let modeCase modes spins =
    Gen.map2 (fun mode spin -> ModeCase(mode, spin)) modes spins
    |> Gen.filter exists

/// Two parents and one of their four lowest children, in the domain that our solver promises.
let channelCase (parents: FsCheck.Gen<ModeId>) spins =
    gen {
        let! first = parents
        let! second = Gen.frequency [ 7, parents; 1, Gen.constant first ]
        let! aboveLowest = Gen.choose (0, 3)
        let! spin = spins
        return ChannelCase.Promised(first, second, aboveLowest, spin)
    }
    |> Gen.filter (isNull >> not)
