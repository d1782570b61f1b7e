namespace QnmVerify.Oracles.Reference;

/// <summary>Reads the first two terms of a series in 1/r from values at large r.</summary>
internal static class LargeRadius
{
    private const int Points = 10;

    // The nodes stop short of infinity, at this share of the largest 1/r.
    private const double Farthest = 0.08;

    /// <summary>Fits f = Limit + Slope / r + ... on the ray beyond a point, at Chebyshev nodes in 1/r.</summary>
    public static (Complex Limit, Complex Slope) Expand(Func<Complex, Complex> f, Complex nearest)
    {
        double[] t =
        [
            .. Enumerable.Range(0, Points)
                .Select(k => double.Lerp(Farthest, 1, (1 - Math.Cos(Math.PI * k / (Points - 1))) / 2)),
        ];
        Complex limit = 0;
        Complex slope = 0;
        foreach (double node in t)
        {
            // Lagrange's basis polynomial and its derivative, at t = 0.
            double[] others = [.. t.Where(other => other != node)];
            Complex term = f(nearest / node) * others.Aggregate(1.0, (product, o) => product * o / (o - node));
            limit += term;
            slope -= term * others.Sum(other => 1 / other);
        }

        return (limit, slope * nearest);
    }
}
