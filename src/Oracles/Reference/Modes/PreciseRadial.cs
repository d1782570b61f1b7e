namespace QnmVerify.Oracles.Reference;

/// <summary>A mode's radial function at a point, in 31 digits.</summary>
/// <param name="Reduced">y = R Δ^s / X, with X from Eq. (18), eq:Leaver_XL. It tends to 1/r.</param>
/// <param name="ReducedSlope">dy/dr.</param>
/// <param name="Value">R, with the cut of X running up from r₊, or down if Re ω is negative.</param>
/// <param name="Slope">dR/dr.</param>
internal readonly record struct PreciseRadialPoint(Wide Reduced, Wide ReducedSlope, Wide Value, Wide Slope)
{
    /// <summary>An estimate of the relative error of each.</summary>
    public double Error { get; init; }
}

/// <summary>
/// A mode's radial function by shooting: along the mode's route to the point's radius, and then round.
/// </summary>
internal sealed class PreciseRadial(PreciseMode mode)
{
    private readonly Run first = new(mode, 1);

    // What other steps and the frequency's own error change is the estimate of the error.
    private readonly Run second = new(mode with { Omega = mode.Omega + (mode.Error / 10) }, 0.75);

    public PreciseRadialPoint At(Complex r)
    {
        (PreciseRadialPoint point, PreciseRadialPoint other) = (first.At(r), second.At(r));
        double change = Math.Max(
            ((other.Reduced / point.Reduced) - 1).Size, ((other.ReducedSlope / point.ReducedSlope) - 1).Size);
        return point with { Error = 10 * change };
    }

    private sealed class Run(PreciseMode mode, double stride)
    {
        private readonly RadialShots<Wide> shots = new(mode.Perturbation, mode.Omega, mode.A);
        private Wide? proportion;

        public PreciseRadialPoint At(Complex r)
        {
            Wide gap = shots.Equation.D;
            Wide z = r - (1 + (gap / 2));
            (Wide u, Wide slope) = Shot(z);

            // The shot is R/F, and F = X Δ^−s (r − r₋)^(−4iω).
            (Wide rho, Wide iOmega, int s) = (z + gap, Complex.ImaginaryOne * mode.Omega, mode.Perturbation.S);
            Wide power = Wide.Pow(rho, -4 * iOmega);
            Wide p = ((shots.Equation.B0 / gap) - (s + 1)) / 2;
            Wide q = -p - (2 * s) - (2 * iOmega);
            Wide logZ = Wide.Log(z);
            if (shots.Side * z.ToComplex().Phase > Math.PI / 2)
            {
                logZ -= 4 * Wide.Log(new Complex(0, shots.Side));
            }

            Wide factor = Wide.Exp((iOmega * r) + (p * logZ) + (q * Wide.Log(rho)));
            return new PreciseRadialPoint(
                power * u,
                power * (slope - (4 * iOmega * u / rho)),
                factor * u,
                factor * (slope + ((iOmega + (p / z) + (q / rho)) * u)));
        }

        private (Wide Value, Wide Slope) Shot(Wide exact)
        {
            (Complex z, Route route) = (exact.ToComplex(), mode.Route);
            int target = Route.NodeWithin(z.Magnitude);
            bool inner = target < route.Meeting;
            (int node, Local<Wide> y) = inner ? shots.Ingoing(route, target) : shots.Outgoing(route, target);
            y = shots.Carry(y, route.Between(node, target).Concat(Route.Arc(route[target], z)), stride);
            (Wide value, Wide slope) = shots.Equation.Nudge(y, exact);
            Wide scale = inner ? 1 / (proportion ??= mode.Proportion(shots)) : 1;
            return (scale * value, scale * slope);
        }
    }
}
