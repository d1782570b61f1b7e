namespace QnmVerify.Oracles.Reference;

/// <summary>A solution's value and slope at a point.</summary>
internal readonly record struct Local<T>(Complex At, T Value, T Slope)
    where T : struct, IComplex<T>;

/// <summary>
/// z (z + D) y'' + (B0 + B1 z + B2 z²) y' + (C0 + C1 z) y = 0, solved by series to the rounding error of
/// <typeparamref name="T"/>. Both of Teukolsky's equations take this form once their singular factors are taken out.
/// </summary>
internal sealed record ConfluentHeun<T>(T D, T B0, T B1, T B2, T C0, T C1)
    where T : struct, IComplex<T>
{
    private const int MaxTerms = 700;
    private const int MaxSteps = 2000;

    // A series whose terms cancel more than this is tried again at a safer point.
    private static readonly double MaxCancellation = T.Epsilon < 1e-20 ? 1e6 : 300;
    private static readonly T Lost = double.NaN;

    /// <summary>The rate, per unit of z, at which the two solutions turn or grow relative to each other.</summary>
    public double Rate(Complex z)
    {
        double inverse = 1 / Length(z * (z + D.ToComplex()));
        return (Length(B0.ToComplex() + (z * (B1.ToComplex() + (z * B2.ToComplex())))) * inverse)
            + Math.Sqrt(Length(C0.ToComplex() + (z * C1.ToComplex())) * inverse);
    }

    /// <summary>Carries a solution along the straight line to another point, by Taylor steps.</summary>
    /// <param name="y">The solution.</param>
    /// <param name="to">The point.</param>
    /// <param name="stride">Scales the steps, and so changes the rounding and nothing else.</param>
    public Local<T> Carry(Local<T> y, Complex to, double stride = 1)
    {
        for (int step = 0; y.At != to; step++)
        {
            double clearance = Math.Min(Length(y.At), Length(y.At + D.ToComplex()));
            double count = Math.Ceiling(Length(to - y.At) * Math.Max(2.3 / clearance, Rate(y.At) / 5) / stride);
            if (!(step + count <= MaxSteps))
            {
                return new Local<T>(to, Lost, Lost);
            }

            y = Step(y, count <= 1 ? to : y.At + ((to - y.At) / count));
        }

        return y;
    }

    /// <summary>
    /// The value and the slope at a point that differs from the solution's only beyond a double's digits.
    /// </summary>
    public (T Value, T Slope) Nudge(Local<T> y, T to)
    {
        (T z, T h) = (y.At, to - y.At);
        T curvature = -(((B0 + (z * (B1 + (z * B2)))) * y.Slope) + ((C0 + (z * C1)) * y.Value)) / (z * (z + D));
        return (y.Value + (h * y.Slope), y.Slope + (h * curvature));
    }

    /// <summary>The solution that is 1 at z = 0, or null if its series is of no use at this point.</summary>
    /// <param name="at">The point. Beyond |z| = D the series is asymptotic, and serves only if B0/D is large.</param>
    /// <param name="leastTerms">How many terms to take, however small they are.</param>
    public Local<T>? Regular(Complex at, int leastTerms = 0)
    {
        T z = at;
        (T before, T term, T value, T slope, double largest) = (0, 1, 1, 0, 1);
        for (int k = 0; k < MaxTerms; k++)
        {
            T known = (((k * (B1 + (k - 1))) + C0) * term) + ((((k - 1) * B2) + C1) * z * before);
            (before, term) = (term, -(known * z) / ((k + 1) * ((k * D) + B0)));
            (value, slope, largest) = (value + term, slope + ((k + 1) * term), Math.Max(largest, term.Size));
            if (k >= leastTerms && IsNegligible(k, term, before, value, slope))
            {
                return largest <= MaxCancellation * (value.Size + slope.Size) ? new(at, value, slope / z) : null;
            }
        }

        return null;
    }

    /// <summary>The solution that tends to z^(−C1/B2), or null if its series is of no use at this point.</summary>
    public Local<T>? PowerLaw(Complex at)
    {
        (T inverse, T first) = ((T)1 / at, C1 / B2);
        T scale = inverse / B2;
        (T before, T term, T value, T slope) = (0, 1, 1, 0);
        for (int k = 0; k < MaxTerms && term.Size <= MaxCancellation; k++)
        {
            T n = first + k;
            T known = (((n * (n + 1 - B1)) + C0) * term) + ((n - 1) * ((n * D) - B0) * inverse * before);
            (before, term) = (term, known * scale / (k + 1));
            (value, slope) = (value + term, slope + ((k + 1) * term));
            if (IsNegligible(k, term, before, value, slope))
            {
                T power = T.Pow(at, -first);
                return value.Size > 0.05
                    ? new(at, power * value, -(power * (slope + (first * value)) * inverse))
                    : null;
            }
        }

        return null;
    }

    // Quicker than Complex.Magnitude, which guards against an overflow that these numbers are far from.
    private static double Length(Complex z) => Math.Sqrt((z.Real * z.Real) + (z.Imaginary * z.Imaginary));

    private static bool IsNegligible(int k, T term, T before, T value, T slope) =>
        (k + 1) * (term.Size + before.Size) <= T.Epsilon * (value.Size + slope.Size);

    private Local<T> Step(Local<T> y, Complex to)
    {
        // With t = (z − y.At)/h, each term of the series follows from the three before it, by factors that are
        // polynomials in the term's number. They are kept up by adding their differences.
        T z = y.At;
        T h = (T)to - z;
        T scale = -h / (z * (z + D));
        T scaleH = scale * h;
        (T first, T firstStep) = (scale * (B0 + (z * (B1 + (z * B2)))), scale * (z + z + D));
        (T second, T secondStep) = (scaleH * (C0 + (z * C1)), scaleH * (B1 + (2 * (z * B2))));
        (T third, T thirdStep) = (scaleH * h * (C1 - B2), scaleH * h * B2);
        T twiceScaleH = 2 * scaleH;
        (T older, T old, T term) = (0, y.Value, y.Slope * h);
        (T value, T slope) = (old + term, term);
        for (int k = 0; k < MaxTerms; k++)
        {
            T next = ((first * term) + (((second * old) + (third * older)) / (k + 1))) / (k + 2);
            (older, old, term) = (old, term, next);
            (value, slope) = (value + term, slope + ((k + 2) * term));
            if (IsNegligible(k, term, old, value, slope))
            {
                return new Local<T>(to, value, slope / h);
            }

            (first, second, third) = (first + firstStep, second + secondStep, third + thirdStep);
            secondStep += twiceScaleH;
        }

        return new Local<T>(to, Lost, Lost);
    }
}
