/// Somebody's own code: Leaver's continued fraction for the lowest overtones of a Schwarzschild black hole.
module Leaver

open System.Numerics

let private real (x: float) = Complex(x, 0.0)

/// Leaver, Proc. R. Soc. A 402, 285 (1985), for the Regge-Wheeler equation. He has 2M = 1, and rho = -i omega.
let private fraction l s (omega: Complex) =
    let rho = Complex(0.0, -2.0) * omega

    let alpha k =
        real (k * k + 2.0 * k + 1.0) + rho * (2.0 * k + 2.0)

    let gamma k =
        real (k * k - float (s * s)) + 4.0 * rho * (rho + k)

    let beta k =
        -(real (2.0 * k * k + 2.0 * k + float (l * (l + 1) + 1 - s * s))
          + rho * (8.0 * k + 4.0 + 8.0 * rho))

    Seq.fold (fun tail k -> beta k - alpha k * gamma (k + 1.0) / tail) Complex.One (seq { 3000.0 .. -1.0 .. 0.0 })

/// The frequency M omega, by Newton's method from the light ring's.
let frequency (l: int) (s: int) (n: int) =
    let start =
        Complex(sqrt (float (l * (l + 1) - s * s / 2)), -(float n + 0.5)) / sqrt 27.0

    let step (omega: Complex) _ =
        let value = fraction l s omega
        omega - 1e-7 * value / (fraction l s (omega + 1e-7) - value)

    Seq.fold step start (seq { 1..12 })
