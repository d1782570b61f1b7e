namespace QnmVerify.Oracles.Reference;

/// <summary>
/// Eq. (15a), eq:Teukolsky_equation_s2, as a first-order system for g₀ = Δ²R/X and g₁ = 𝒟₀†(Δ²R)/X. With z = r − r₊
/// and ρ = r − r₋ it is ρg₀′ = ρg₁ − 2iω(ρ + 2)g₀ and Δg₁′ = (4ibσ + Δ′)g₁ + (λ − 6iωr)g₀.
/// </summary>
/// <param name="B">√(1 − a²).</param>
/// <param name="IOmega">iω.</param>
/// <param name="TwoISigma">2iσ₊.</param>
/// <param name="Lambda">λ of spin weight −2.</param>
internal readonly record struct ReducedWave<T>(double B, T IOmega, T TwoISigma, T Lambda)
    where T : struct, IComplex<T>
{
    // The large-r series only sets the normalisation and a small tail, so doubles' precision always serves.
    private const double FarPrecision = 1e-15;

    private double Gap => 2 * B;

    public static ReducedWave<T> Of(RadialTeukolsky e) => new(
        Math.Sqrt((1 - e.A) * (1 + e.A)),
        Complex.ImaginaryOne * e.Omega,
        2 * Complex.ImaginaryOne * e.Sigma,
        e.Lambda);

    public T Radius(T z) => z + 1 + B;

    /// <summary>How fast the faster of the two solutions changes at a point.</summary>
    public double Rate(Complex z)
    {
        Complex rho = z + Gap, inverseDelta = 1 / (z * rho), iOmega = IOmega.ToComplex();
        Complex first = -2 * iOmega * (1 + (2 * z * inverseDelta));
        Complex second = ((Gap * TwoISigma.ToComplex()) + z + rho) * inverseDelta;
        Complex coupling = (Lambda.ToComplex() - (6 * iOmega * (z + 1 + B))) * inverseDelta;
        Complex split = ((first - second) * (first - second)) + (4 * coupling);
        return ((first + second).Magnitude + Math.Sqrt(split.Magnitude)) / 2;
    }

    /// <summary>The solution with a given state at a centre, in t = (z − centre)/half.</summary>
    public WaveSeries<T> Around(T centre, T half, WaveState<T> state, double rate)
    {
        T rho = centre + Gap, overRho = half / rho, overDelta = half / (centre * rho), slope = centre + rho;
        T decay = 2 * IOmega * (rho + 2), decayBefore = 2 * IOmega * half, phase = Gap * TwoISigma;
        T coupling = Lambda - (6 * IOmega * Radius(centre));
        T[] inverses = Inverses;
        return WaveSeries<T>.From(
            state,
            (n, u, w) => inverses[n] * new WaveState<T>(
                overRho * ((rho * u.G1) + (half * w.G1) - ((decay + n) * u.G0) - (decayBefore * w.G0)),
                overDelta * (((phase + ((1 - n) * slope)) * u.G1) + ((3 - n) * half * w.G1) + (coupling * u.G0)
                    - (3 * decayBefore * w.G0))),
            rate,
            Nodes<T>.Precision);
    }

    /// <summary>
    /// A Frobenius solution at the horizon, in t = z/rim and divided by t to its exponent. A mode's exponent is 0,
    /// and that of the other solution is 1 + 2iσ₊.
    /// </summary>
    public WaveSeries<T> AtHorizon(T rim, bool isMode)
    {
        (double gap, T twoISigma, T exponent) = (Gap, TwoISigma, isMode ? (T)0 : TwoISigma + 1);
        T decay = 2 * IOmega * ((T)gap + 2), decayBefore = 2 * IOmega * rim, coupling =
            Lambda - (6 * IOmega * Radius(0));
        return WaveSeries<T>.From(
            isMode ? new(1, coupling / (-gap * (twoISigma + 1))) : new(0, 1),
            (n, u, w) =>
            {
                T power = exponent + n;
                T g0 = rim * ((gap * u.G1) + (rim * w.G1) - ((decay + power) * u.G0) - (decayBefore * w.G0))
                    / (gap * (power + 1));
                T g1 = (((2 - power) * rim * u.G1) + (coupling * g0) - (3 * decayBefore * u.G0))
                    / (gap * (power - twoISigma));
                return new(g0, g1);
            },
            Rate(rim.ToComplex()),
            Nodes<T>.Precision);
    }

    /// <summary>The solution that tends to 1/r, as t/ρ_far times an asymptotic series in t = ρ_far/ρ.</summary>
    public WaveSeries<T> AtInfinity(T rhoFar)
    {
        (double gap, T iOmega, T twoISigma, T step) = (Gap, IOmega, TwoISigma, 1 / rhoFar);
        T coupling = Lambda - (6 * IOmega * ((T)1 - B));
        return WaveSeries<T>.From(
            new(1, 2 * iOmega),
            (n, u, _) =>
            {
                T drift = (4 * iOmega) - (n + 1);
                T g0 = step * ((gap * (n + 2 - twoISigma) * u.G1) - ((coupling + ((n + 4) * drift)) * u.G0))
                    / (2 * (n + 1) * iOmega);
                return new(g0, (2 * iOmega * g0) + (step * drift * u.G0));
            },
            2 * iOmega.Size,
            FarPrecision);
    }

    /// <summary>g₀ to g₆, by Leibniz's rule on Δg₂ = (2iK + Δ′)g₁ + (λ − 6iωr)g₀.</summary>
    /// <param name="z">r − r₊.</param>
    /// <param name="state">g₀ and g₁.</param>
    /// <param name="error">The error of each, as a state.</param>
    public Derivatives<T> Differentiate(T z, WaveState<T> state, (double G0, double G1) error)
    {
        T rho = z + Gap, inverseDelta = 1 / (z * rho), iOmegaR = IOmega * Radius(z);
        T twoIK = (2 * IOmega * z * (rho + 2)) + (Gap * TwoISigma);
        (T[] g, double[] e) = (new T[SourceTerm.Order + 1], new double[SourceTerm.Order + 1]);
        (g[0], g[1], e[0], e[1]) = (state.G0, state.G1, error.G0, error.G1);
        for (int k = 0; k + 2 < g.Length; k++)
        {
            T next = (twoIK + ((1 - k) * (z + rho))) * inverseDelta;
            T same = (Lambda + (((4 * k) - 6) * iOmegaR) + (k * (3 - k))) * inverseDelta;
            T before = 2 * k * (k - 4) * IOmega * inverseDelta;
            int lower = Math.Max(0, k - 1);
            g[k + 2] = (next * g[k + 1]) + (same * g[k]) + (before * g[lower]);
            e[k + 2] = Math.Max(next.Size * e[k + 1], Math.Max(same.Size * e[k], before.Size * e[lower]));
        }

        return new(g, e);
    }

    private static T[] Inverses { get; } = [.. Enumerable.Range(1, 300).Select(n => (T)1 / n)];
}
