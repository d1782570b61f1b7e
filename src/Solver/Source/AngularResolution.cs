using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Source;

/// <summary>How finely the source must be resolved in cosθ for the projection to be exact to rounding.</summary>
internal static class AngularResolution
{
    private const int MaxDegree = 800;
    private const int Bins = 256;

    /// <summary>
    /// The radius of the largest Bernstein ellipse in cosθ that is free of the source's poles Γ = 0 and Γ̄ = 0.
    /// Polynomial approximations of 1/Γ̄ converge by this factor for each degree.
    /// </summary>
    public static double Ellipse(double a, Complex r)
    {
        double halfAxis = 0.5 * ((r + new Complex(0, a)).Magnitude + (r - new Complex(0, a)).Magnitude) / Math.Abs(a);
        return halfAxis + Math.Sqrt(Math.Max(0, halfAxis * halfAxis - 1));
    }

    /// <summary>
    /// The degree in cosθ beyond which the poles and the harmonics' spheroidal tails add less than ε.
    /// </summary>
    /// <param name="ellipse">The <see cref="Ellipse"/>.</param>
    /// <param name="sumOfC">|c₁| + |c₂| + |c|.</param>
    /// <param name="epsilon">The relative error to stay below.</param>
    public static int Degree(double ellipse, double sumOfC, double epsilon)
    {
        // The coefficients are at most those of e^{ht}/(1 − qt)^7, with h = Σ|c|/2 and q = 1/ellipse.
        // These obey (k + 1)p_{k+1} = (h + q(k + 7))p_k − hq·p_{k−1}.
        double h = 0.5 * sumOfC, q = 1 / ellipse, previous = 0, current = 1, largest = 1;
        int k = 0;
        for (; current > epsilon * largest && k < MaxDegree; k++)
        {
            double next = ((h + q * (k + SourceLayout.MaxPower)) * current - h * q * previous) * (1.0 / (k + 1));
            (previous, current, largest) = (current, next, next > largest ? next : largest);
        }

        return k;
    }

    /// <summary>The <see cref="Degree"/> that the poles alone need, for an ellipse of at least 1/ratio.</summary>
    public static int PoleDegree<T>(double ratio)
        where T : unmanaged, IScalar<T>
    {
        // Every four nodes ask, and the recurrence would take a twentieth of their time.
        int bin = ratio < 1 ? (int)(Bins * Math.Sqrt(ratio)) : Bins;
        ref int degree = ref PoleDegrees<T>.Known[bin];
        return degree != 0 ? degree : degree = Degree(Math.Pow(Bins / (bin + 1.0), 2), 0, T.Epsilon);
    }

    private static class PoleDegrees<T>
    {
        public static readonly int[] Known = new int[Bins + 1];
    }
}
