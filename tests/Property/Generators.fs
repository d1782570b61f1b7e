namespace QnmVerify.Tests.Property

open FsCheck.FSharp
open QnmVerify.Oracles
open QnmVerify.Testing

/// A mode with l <= 3 and n <= 1, whose integrals along a contour keep ten digits.
type LowMode = LowMode of ModeCase

/// A channel at a = 0.
type Schwarzschild = Schwarzschild of ChannelCase

/// A path from the horizon to infinity: its first angle, the lean of its last, and the radius of its turn.
type Detour = Detour of float * float * float

/// A mirror amplitude, as its real and imaginary parts.
type Kappa = Kappa of float * float

module Draw =
    /// Whole hundredths, so that a failing case can be retyped.
    let hundredths low high =
        Gen.choose (low, high) |> Gen.map (fun n -> float n / 100.0)

    let modeCase maxL maxN =
        Draw.modeCase (Draw.mode maxL maxN) (Draw.spin 0.99)

    /// Mostly within the reach of doubles, which keeps the properties quick.
    let channel maxSpin =
        Draw.channelCase (Draw.mode 5 1) (Draw.spin maxSpin)

/// What FsCheck generates for each type of argument, and how it shrinks a failure.
type Generators =
    static member Spin() = Arbitraries.Spin()

    static member Mode() = Arbitraries.Mode()

    static member ModeCase() = Arbitraries.ModeCase()

    static member LowMode() =
        Arb.fromGenShrink (Draw.modeCase 3 1, _.Shrink())
        |> Arb.convert LowMode (fun (LowMode c) -> c)

    static member Channel() =
        Arb.fromGenShrink (Draw.channel 0.99, _.Shrink())

    static member Schwarzschild() =
        Arb.fromGenShrink (Draw.channel 0.0, _.Shrink())
        |> Arb.convert Schwarzschild (fun (Schwarzschild c) -> c)

    static member Detour() =
        let plain = Detour(0.0, 0.0, 1.0)

        let draw =
            Gen.zip3 (Draw.hundredths -40 20) (Draw.hundredths -15 10) (Draw.hundredths 50 300)

        Arb.fromGenShrink (Gen.map Detour draw, fun path -> Seq.filter ((<>) path) [ plain ])

    static member Kappa() =
        let shrink (Kappa(re, im)) =
            [ Kappa(1.0, 0.0); Kappa(re, 0.0) ] |> Seq.filter ((<>) (Kappa(re, im)))

        Arb.fromGenShrink (Draw.hundredths -100 100 |> Gen.two |> Gen.map Kappa, shrink)
