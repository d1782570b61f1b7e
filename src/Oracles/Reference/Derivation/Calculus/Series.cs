namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>
/// A field near one point: a truncated Taylor series in (r, theta) times exp(-i omega t + i m phi). Each derivative in
/// r or theta costs one order, so a result is exact to rounding for as long as an order is left.
/// </summary>
internal sealed class Series
{
    /// <summary>The second-order source takes six derivatives of the Hertz potential.</summary>
    public const int MaxOrder = 6;

    private readonly Complex[] terms;
    private readonly int order;
    private readonly (Complex Omega, int M) wave;

    private Series(int order, (Complex Omega, int M) wave)
    {
        terms = new Complex[Index(order + 1, 0)];
        this.order = order;
        this.wave = wave;
    }

    /// <summary>Zero at every order and every frequency. Most tensor components are, and arithmetic skips it.</summary>
    public static Series Zero { get; } = new(MaxOrder, default);

    /// <summary>The value at the point, at t = phi = 0.</summary>
    public Complex Value => terms[0];

    private bool IsZero => ReferenceEquals(this, Zero);

    public static implicit operator Series(double value) => (Complex)value;

    public static implicit operator Series(Complex value) => value == 0 ? Zero : Along(Axis.R, [value]);

    public static Series operator +(Series x, Series y) => x.Plus(1, y);

    public static Series operator -(Series x, Series y) => x.Plus(-1, y);

    public static Series operator -(Series x) => x.Times(-1);

    public static Series operator *(double factor, Series x) => x.Times(factor);

    public static Series operator /(Series x, double divisor) => x.Times(1 / divisor);

    public static Series operator /(Series x, Series y) => x * y.Reciprocal();

    public static Series operator *(Series x, Series y)
    {
        if (x.IsZero || y.IsZero)
        {
            return Zero;
        }

        var product = new Series(Math.Min(x.order, y.order), (x.wave.Omega + y.wave.Omega, x.wave.M + y.wave.M));
        for (int degree = 0; degree <= product.order; degree++)
        {
            for (int j = 0; j <= degree; j++)
            {
                product.AddShifted(x.terms[Index(degree, j)], degree, j, y);
            }
        }

        return product;
    }

    /// <summary>The function of r alone, or of theta alone, that has these derivatives; the rest are zero.</summary>
    public static Series Along(Axis axis, ReadOnlySpan<Complex> derivatives)
    {
        var series = new Series(MaxOrder, default);
        double factorial = 1;
        for (int k = 0; k < derivatives.Length; k++)
        {
            series.terms[Index(k, axis == Axis.Theta ? k : 0)] = derivatives[k] / factorial;
            factorial *= k + 1;
        }

        return series;
    }

    /// <summary>exp(-i omega t + i m phi).</summary>
    public static Series Wave(Complex omega, int m)
    {
        var series = new Series(MaxOrder, (omega, m));
        series.terms[0] = 1;
        return series;
    }

    /// <summary>The solution of f'' = p f' + q f along one axis that has the given value and slope.</summary>
    public static Series Solve(Axis axis, Series p, Series q, Complex value, Complex slope)
    {
        var derivatives = new Complex[MaxOrder + 1];
        (derivatives[0], derivatives[1]) = (value, slope);
        (Series ofValue, Series ofSlope) = (q, p);
        for (int k = 2; k <= MaxOrder; k++)
        {
            derivatives[k] = ofValue.Value * value + ofSlope.Value * slope;
            (ofValue, ofSlope) =
                (ofValue.Derivative(axis) + ofSlope * q, ofValue + ofSlope.Derivative(axis) + ofSlope * p);
        }

        return Along(axis, derivatives);
    }

    public Series Pow(int exponent) => exponent switch
    {
        < 0 => Reciprocal().Pow(-exponent),
        0 => 1,
        1 => this,
        _ => this * Pow(exponent - 1),
    };

    public Series Derivative(Axis axis)
    {
        if (IsZero || axis is Axis.T or Axis.Phi)
        {
            return Times(Complex.ImaginaryOne * (axis == Axis.T ? -wave.Omega : wave.M));
        }

        if (order == 0)
        {
            throw new InvalidOperationException("The series has no order left to differentiate.");
        }

        var result = new Series(order - 1, wave);
        for (int degree = 0; degree < order; degree++)
        {
            for (int j = 0; j <= degree; j++)
            {
                result.terms[Index(degree, j)] = axis == Axis.R
                    ? (degree + 1 - j) * terms[Index(degree + 1, j)]
                    : (j + 1) * terms[Index(degree + 1, j + 1)];
            }
        }

        return result;
    }

    // Where the coefficient of dr^(degree - j) dtheta^j is kept.
    private static int Index(int degree, int j) => degree * (degree + 1) / 2 + j;

    private Series Times(Complex factor)
    {
        if (IsZero || factor == 0)
        {
            return Zero;
        }

        var result = new Series(order, wave);
        result.AddShifted(factor, 0, 0, this);
        return result;
    }

    private Series Plus(double sign, Series other)
    {
        if (IsZero || other.IsZero)
        {
            return IsZero ? other.Times(sign) : this;
        }

        if (wave != other.wave)
        {
            throw new InvalidOperationException("Fields of different frequencies cannot be added.");
        }

        var sum = new Series(Math.Min(order, other.order), wave);
        Array.Copy(terms, sum.terms, sum.terms.Length);
        sum.AddShifted(sign, 0, 0, other);
        return sum;
    }

    // Long division of 1 by this series, lowest term first.
    private Series Reciprocal()
    {
        var quotient = new Series(order, (-wave.Omega, -wave.M));
        var remainder = new Series(order, default);
        remainder.terms[0] = 1;
        for (int degree = 0; degree <= order; degree++)
        {
            for (int j = 0; j <= degree; j++)
            {
                Complex term = quotient.terms[Index(degree, j)] = remainder.terms[Index(degree, j)] / Value;
                remainder.AddShifted(-term, degree, j, this);
            }
        }

        return quotient;
    }

    // Adds factor dr^(degree - j) dtheta^j times the other series, in place.
    private void AddShifted(Complex factor, int degree, int j, Series other)
    {
        if (factor == 0)
        {
            return;
        }

        for (int d = 0, from = 0; d + degree <= order; d++)
        {
            int to = Index(d + degree, j);
            for (int k = 0; k <= d; k++)
            {
                terms[to++] += factor * other.terms[from++];
            }
        }
    }
}
