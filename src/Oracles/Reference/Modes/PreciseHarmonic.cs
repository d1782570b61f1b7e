namespace QnmVerify.Oracles.Reference;

/// <summary>
/// A spheroidal harmonic by shooting in 31 digits, with Σ|b|² = 1 and b_l real and positive. Its spherical coefficients
/// come from quadrature, so neither the solver's matrix nor its spherical harmonics enter.
/// </summary>
internal sealed class PreciseHarmonic
{
    // The quadrature has this many nodes, and resolves this many coefficients.
    private const int Order = 112;
    private const int Resolved = 90;
    private const int Half = Order / 2;

    private readonly (int North, int South) order;
    private readonly int lowest;
    private readonly int sign;
    private readonly Wide c;
    private readonly Wide[] x = new Wide[Order];
    private readonly Wide[] weights = new Wide[Order];
    private readonly Wide[] values = new Wide[Order];
    private readonly Local<Wide>[] shots = new Local<Wide>[Order];
    private readonly AngularShots<Wide> equation;
    private readonly Wide southScale;
    private readonly Wide scale;
    private readonly IEnumerator<Wide> nextProjection;
    private readonly List<Wide> projections = [];

    /// <summary>The harmonic whose separation constant is near a guess of about seven digits.</summary>
    public PreciseHarmonic(int s, int l, int m, Wide c, Wide guess)
    {
        (order, lowest, this.c) = ((Math.Abs(m + s), Math.Abs(m - s)), Math.Max(Math.Abs(m), Math.Abs(s)), c);
        sign = Wigner.Parity(m + s > 0 ? m : s);
        A = Eigenvalue(s, m, c, guess);
        equation = new AngularShots<Wide>(s, m, c, A);
        (Local<Wide> north, Local<Wide> south) = (Shoot(1), Shoot(-1));
        southScale = (l + 1) * south.Value.Size > south.Slope.Size
            ? north.Value / south.Value
            : -north.Slope / south.Slope;
        Wide norm = 0;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] *= Wide.Exp(c * x[i]) * (i < Half ? 1 : southScale);
            norm += weights[i] * values[i] * values[i].Conjugate;
        }

        nextProjection = Projections().GetEnumerator();
        Wide own = Projection(l - lowest);
        scale = Wide.Sqrt(own * own.Conjugate / norm) / own;
    }

    /// <summary>The separation constant.</summary>
    public Wide A { get; }

    /// <summary>The coefficients b, from l′ = max(|s|, |m|) upwards. Not safe from several threads.</summary>
    public IEnumerable<Wide> Coefficients => Enumerable.Range(0, Resolved).Select(k => scale * Projection(k));

    /// <summary>The separation constant near a guess of about seven digits, or NaN if there is none.</summary>
    public static Wide Eigenvalue(int s, int m, Wide c, Wide guess)
    {
        Wide Wronskian(Wide eigenvalue) => new AngularShots<Wide>(s, m, c, eigenvalue).Wronskian();

        Wide value = Wronskian(guess);
        Wide slope = (Wronskian(guess + 1e-12) - value) / 1e-12;
        for (int round = 0; round < 12; round++, value = Wronskian(guess))
        {
            Wide step = value / slope;
            guess -= step;
            if (step.Size < 1e-18)
            {
                return guess;
            }
        }

        return double.NaN;
    }

    /// <summary>The harmonic at φ = 0 and its slope in θ, in doubles. At a pole the slope has no value.</summary>
    public (Complex Value, Complex Slope) At(double theta)
    {
        (double sin, double cos) = Math.SinCos(theta / 2);
        int pole = sin <= cos ? 1 : -1;
        double z = -2 * (pole > 0 ? sin * sin : cos * cos);
        int node = Math.Min(Half - 1, (int)(Math.Min(theta, Math.PI - theta) / Math.PI * Order) - 1);
        Local<Wide> u = z == 0 ? new(0, 1, 0)
            : node < 2 ? equation.From(pole, z)
            : equation.Equation(pole).Carry(shots[pole > 0 ? node : Half + node], z);
        Complex factor = (scale * (pole > 0 ? 1 : southScale) * Wide.Exp(pole * (c * ((Wide)z + 1)))).ToComplex() * sign
            * Math.Pow(Math.Sqrt(2) * sin, order.North) * Math.Pow(Math.Sqrt(2) * cos, order.South)
            / Math.Sqrt(Math.Tau);
        double logSlope = ((order.North * cos / sin) - (order.South * sin / cos)) / 2;
        Complex alongX = ((c * u.Value) + (pole * u.Slope)).ToComplex();
        return (factor * u.Value.ToComplex(), factor * ((logSlope * u.Value.ToComplex()) - (Math.Sin(theta) * alongX)));
    }

    private Wide Projection(int k)
    {
        while (projections.Count <= k && nextProjection.MoveNext())
        {
            projections.Add(nextProjection.Current);
        }

        return projections[k];
    }

    /// <summary>Fills in the nodes of one hemisphere, and returns the shot at the equator.</summary>
    private Local<Wide> Shoot(int pole)
    {
        ConfluentHeun<Wide> heun = equation.Equation(pole);
        Local<Wide> u = default;
        foreach ((int k, (Wide node, Wide weight)) in Nodes<Wide>.Gauss(Order).Take(Half).Index())
        {
            (int i, double z) = (pole > 0 ? k : Half + k, (node - 1).ToComplex().Real);
            u = shots[i] = k < 3 ? equation.From(pole, z) : heun.Carry(u, z);
            (x[i], values[i]) = (pole * node, heun.Nudge(u, node - 1).Value);
            weights[i] = Enumerable.Repeat(1 - x[i], order.North).Concat(Enumerable.Repeat(1 + x[i], order.South))
                .Aggregate(weight, (product, factor) => product * factor);
        }

        return heun.Carry(u, -1);
    }

    /// <summary>
    /// The overlaps with the spherical harmonics, whose polynomials come from Stieltjes's recurrence.
    /// </summary>
    private IEnumerable<Wide> Projections()
    {
        (Wide[] lower, Wide[] polynomial) = (new Wide[x.Length], [.. x.Select(_ => (Wide)1)]);
        while (true)
        {
            (Wide square, Wide moment, Wide overlap) = (0, 0, 0);
            for (int i = 0; i < x.Length; i++)
            {
                Wide weighted = weights[i] * polynomial[i];
                Wide squared = weighted * polynomial[i];
                (square, moment, overlap) =
                    (square + squared, moment + (squared * x[i]), overlap + (weighted * values[i]));
            }

            Wide norm = Wide.Sqrt(square);
            (Wide inverse, Wide mean) = (1 / norm, moment / square);
            yield return overlap * inverse;
            for (int i = 0; i < x.Length; i++)
            {
                Wide unit = polynomial[i] * inverse;
                (lower[i], polynomial[i]) = (unit, ((x[i] - mean) * unit) - (norm * lower[i]));
            }
        }
    }
}
