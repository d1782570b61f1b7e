namespace QnmVerify.Testing

open FsCheck.FSharp
open QnmVerify.Oracles
open QnmVerify.Oracles.Framework

/// Generators with their shrinkers, within a solver's claims. A failure shrinks towards 220 and a = 0.
type Within(claims: SubjectClaims) =
    let spins = Draw.spin claims.MaxSpin
    let modes = Draw.mode claims.MaxL claims.MaxN

    /// Spins of either sign.
    member _.Spins = Arb.fromGenShrink (spins, Simpler.Spins)

    /// Gravitational modes.
    member _.Modes = Arb.fromGenShrink (modes, Simpler.Modes)

    /// Modes, each at a spin where it exists.
    member _.ModeCases =
        Arb.fromGenShrink (Draw.modeCase modes spins, fun case -> case.Shrink() |> Seq.filter Draw.exists)

    /// Two parents and a child at a spin, within the domain that our solver promises as well.
    member _.ChannelCases =
        let parents = Draw.mode (min claims.MaxL 8) (min claims.MaxN 3)
        Arb.fromGenShrink (Draw.channelCase parents (Draw.spin (min claims.MaxSpin 0.99)), _.Shrink())

/// For the attribute Property(Arbitrary = [| typeof&lt;Arbitraries&gt; |]): l up to 8, n up to 3 and spins up to 0.99.
type Arbitraries =
    static member private Usual = Within(SubjectClaims(MaxN = 3))

    /// Spins of either sign.
    static member Spin() = Arbitraries.Usual.Spins

    /// Gravitational modes.
    static member Mode() = Arbitraries.Usual.Modes

    /// Modes, each at a spin.
    static member ModeCase() = Arbitraries.Usual.ModeCases

    /// Two parents and a child at a spin.
    static member ChannelCase() = Arbitraries.Usual.ChannelCases
