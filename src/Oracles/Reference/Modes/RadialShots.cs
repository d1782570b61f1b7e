namespace QnmVerify.Oracles.Reference;

/// <summary>
/// The solutions of Teukolsky's radial equation that are ingoing at the horizon and outgoing at infinity. They are
/// written R = F y as functions of z = r − r₊, where F = e^(iωr) z^(−s−iσ₊) (r − r₋)^(−s+iσ₊−2iω).
/// </summary>
internal sealed class RadialShots<T>
    where T : struct, IComplex<T>
{
    private const int MaxRetries = 12;

    private readonly int s;
    private readonly Complex omega;
    private readonly double gap;

    public RadialShots(Perturbation p, T omega, T eigenvalue)
    {
        T i = Complex.ImaginaryOne;
        T b = T.Sqrt(((T)1 - p.Spin) * ((T)1 + p.Spin));
        (T c, T iOmega) = (p.Spin * omega, i * omega);
        T lambda = eigenvalue + (c * (c - (2 * p.M)));

        // K at the horizon.
        T k = (2 * (omega * (b + 1))) - (p.M * (T)p.Spin);
        Equation = new ConfluentHeun<T>(
            D: 2 * b,
            B0: (2 * (1 - p.S) * b) - (2 * (i * k)),
            B1: (4 * (iOmega * (b - 1))) + (2 * (1 - p.S)),
            B2: 2 * iOmega,
            C0: (4 * (omega * k)) + (2 * (iOmega * (b + ((2 * p.S) - 1)))) - (2 * p.S) - lambda,
            C1: (2 * iOmega) + (8 * (omega * omega)));
        (s, this.omega, gap) = (p.S, omega.ToComplex(), Equation.D.Size);
        Sigma = k.ToComplex() / gap;
    }

    public ConfluentHeun<T> Equation { get; }

    /// <summary>σ₊ = (ωr₊ − am/2)/b.</summary>
    public Complex Sigma { get; }

    /// <summary>The sign of Re ω.</summary>
    public int Side => omega.Real < 0 ? -1 : 1;

    /// <summary>The direction of i/ω, in which the outgoing wave decays fastest.</summary>
    public double FarAngle => Side * ((Math.PI / 2) + Math.Atan2(-omega.Imaginary, Math.Abs(omega.Real)));

    /// <summary>How far the horizon's series is taken: farther for a damped wave, which steps would lose.</summary>
    public double DiscRadius => gap * (IsVeryDamped ? 0.6 : 0.25);

    private bool IsVeryDamped => Sigma.Imaginary < -4;

    // How many e-folds a wave must fall before its asymptotic series reaches the rounding error.
    private double Depth => -Math.Log(T.Epsilon) + (Equation.C0.Size / 6) + Equation.B1.Size;

    /// <summary>ln F, continued to the angle given for z, which may lie beyond ±π.</summary>
    public Complex LogFactor(Complex z, double angle)
    {
        Complex i = Complex.ImaginaryOne;
        return (i * omega * (z + 1 + (gap / 2))) - ((s + (i * Sigma)) * new Complex(Math.Log(z.Magnitude), angle))
            + (((i * (Sigma - (2 * omega))) - s) * Complex.Log(z + gap));
    }

    /// <summary>The logarithm of the weight that makes the Wronskian of two y a constant.</summary>
    public Complex LogWeight(Complex z) =>
        (2 * LogFactor(z, z.Phase)) + ((s + 1) * (Complex.Log(z) + Complex.Log(z + gap)));

    /// <summary>
    /// The ingoing solution, 1 at the horizon, at the outermost node of a route that its series reaches.
    /// </summary>
    public (int Node, Local<T> Y) Ingoing(Route route, int atMost = Route.Nodes)
    {
        // The other solution goes as z^exponent. If that is nearly a whole number, late terms grow again. If its phase
        // winds fast, the series serves far beyond the disc, on the side where the ingoing wave is the small one.
        Complex exponent = s + (2 * Complex.ImaginaryOne * Sigma);
        bool windsFast = Math.Abs(exponent.Imaginary) > 15;
        int leastTerms = windsFast ? 0 : (int)Math.Min(400, 2.5 * exponent.Real);

        // Digits that the series can spare are best spent on starting a very damped wave farther out.
        double reach = (IsVeryDamped && !windsFast && T.Epsilon < 1e-20 ? 8 : 2) * (Equation.B0.Size + (3 * gap))
            / (1 + Equation.C0.Size + Equation.B1.Size);
        int node = Route.NodeWithin(Math.Min(reach, Math.Max(DiscRadius, windsFast ? Equation.B0.Size / Depth : 0)));
        node = Math.Min(node, atMost);
        for (int retries = 0; retries < MaxRetries && node >= 0; node--)
        {
            if (windsFast && Route.Radius(node) > gap / 4 && route.Angle(node) * exponent.Imaginary > 0)
            {
                continue;
            }

            if (Equation.Regular(route[node], leastTerms) is { } y)
            {
                return (node, y);
            }

            retries++;
        }

        return (Route.NodeWithin(DiscRadius), new Local<T>(DiscRadius, double.NaN, double.NaN));
    }

    /// <summary>
    /// The outgoing solution, R → e^(iωr) r^(2iω−2s−1), at the innermost node that its series reaches.
    /// </summary>
    public (int Node, Local<T> Y) Outgoing(Route route, int atLeast = 0)
    {
        int first = Math.Max(atLeast, Route.NodeWithin(Math.Max(2 * gap, Depth / (2 * omega.Magnitude))) + 1);
        for (int node = first; node < Math.Min(first + MaxRetries, Route.Nodes); node++)
        {
            if (Equation.PowerLaw(route[node]) is { } y)
            {
                return (node, y);
            }
        }

        return (Route.NodeWithin(1), new Local<T>(1, double.NaN, double.NaN));
    }

    /// <summary>Both solutions at the route's meeting point.</summary>
    public (Local<T> Ingoing, Local<T> Outgoing) Meet(Route route, double stride = 1)
    {
        ((int inner, Local<T> ingoing), (int outer, Local<T> outgoing)) = (Ingoing(route), Outgoing(route));
        int meeting = Math.Min(outer, Math.Max(inner, route.Meeting));
        return (Carry(ingoing, route.Between(inner, meeting), stride),
            Carry(outgoing, route.Between(outer, meeting), stride));
    }

    /// <summary>Δ^(s+1) (R_in R_out' − R_in' R_out), which no route changes and which vanishes at a mode.</summary>
    public T Wronskian(Route route, double stride = 1)
    {
        (Local<T> ingoing, Local<T> outgoing) = Meet(route, stride);
        return Complex.Exp(LogWeight(ingoing.At))
            * ((ingoing.Value * outgoing.Slope) - (ingoing.Slope * outgoing.Value));
    }

    /// <summary>Carries a solution through the points.</summary>
    public Local<T> Carry(Local<T> y, IEnumerable<Complex> points, double stride = 1)
    {
        foreach (Complex point in points)
        {
            y = Equation.Carry(y, point, stride);
        }

        return y;
    }
}
