namespace QnmVerify.Solver;

/// <summary>How many Gauss nodes in cosθ bring the projection's error below the rounding error.</summary>
internal static class AngularResolution
{
    private const int MaxNodes = 400;

    /// <summary>
    /// The radius of the largest Bernstein ellipse in cosθ that is free of the source's poles Γ = 0 and Γ̄ = 0.
    /// Polynomial approximations of 1/Γ̄ converge by this factor for each degree.
    /// </summary>
    public static double Ellipse(double a, Complex r)
    {
        double halfAxis = 0.5 * ((r + new Complex(0, a)).Magnitude + (r - new Complex(0, a)).Magnitude) / Math.Abs(a);
        return halfAxis + Math.Sqrt(Math.Max(0, halfAxis * halfAxis - 1));
    }

    /// <summary>An n-point rule is exact to degree 2n − 1, which the harmonics and the poles share between them.</summary>
    /// <param name="sumOfL">l₁ + l₂ + l.</param>
    /// <param name="sumOfC">|c₁| + |c₂| + |c|.</param>
    /// <param name="ellipse">The smallest <see cref="Ellipse"/> on the path.</param>
    /// <param name="poleOrder">The highest power of 1/Γ̄.</param>
    /// <param name="epsilon">The relative error to stay below.</param>
    public static int Nodes(int sumOfL, double sumOfC, double ellipse, int poleOrder, double epsilon)
    {
        // The coefficient of degree k is at most the product of the series of e^{c/2} and of (1 − 1/ellipse)^−order,
        // which obeys (k + 1)p_{k+1} = (h + q(k + order))p_k − hq·p_{k−1}.
        double h = 0.5 * sumOfC, q = 1 / ellipse, previous = 0, current = 1, largest = 1;
        int degree = 0;
        for (; current > epsilon * largest && degree < 2 * MaxNodes; degree++)
        {
            (previous, current) = (current, ((h + q * (degree + poleOrder)) * current - h * q * previous) / (degree + 1));
            largest = Math.Max(largest, current);
        }

        return (sumOfL + 2 + degree + 7) / 8 * 4;
    }
}
