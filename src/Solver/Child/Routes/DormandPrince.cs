using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>A function and its derivative in r at one point.</summary>
internal readonly record struct Shot(Complex Value, Complex Slope);

/// <summary>The equation f″ = OfSlope · f′ + OfValue · f + Forcing at one point, for each part.</summary>
internal readonly record struct LinearEquation(Complex OfSlope, Complex OfValue, Parts Forcing);

/// <summary>
/// The explicit Runge–Kutta method of order 5 of Dormand and Prince, with its embedded method of order 4. Math.NET's
/// integrators stop at order 4 and take real numbers only.
/// </summary>
internal static class DormandPrince
{
    /// <summary>The part to name for the equation with no forcing.</summary>
    public const int Unforced = -1;

    /// <summary>At how many points a step needs the equation.</summary>
    public const int Points = 6;

    /// <summary>Where those points lie, as fractions of the step.</summary>
    public static ReadOnlySpan<double> Fractions => [0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1];

    /// <summary>Takes one step of complex length, and estimates its error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Shot Step(ReadOnlySpan<LinearEquation> at, int part, Shot start, Complex step, out Shot error)
    {
        // A shot is four reals, so the tableau's sums are sums of vectors.
        var y = Unsafe.BitCast<Shot, Vector256<double>>(start);
        var k1 = Change(at[0], part, step, y);
        var k2 = Change(at[1], part, step, y + (1.0 / 5 * k1));
        var k3 = Change(at[2], part, step, y + (3.0 / 40 * k1) + (9.0 / 40 * k2));
        var k4 = Change(at[3], part, step, y + (44.0 / 45 * k1) - (56.0 / 15 * k2) + (32.0 / 9 * k3));
        var sum = (19372.0 / 6561 * k1) - (25360.0 / 2187 * k2) + (64448.0 / 6561 * k3) - (212.0 / 729 * k4);
        var k5 = Change(at[4], part, step, y + sum);
        sum = (9017.0 / 3168 * k1) - (355.0 / 33 * k2) + (46732.0 / 5247 * k3) + (49.0 / 176 * k4)
            - (5103.0 / 18656 * k5);
        var k6 = Change(at[5], part, step, y + sum);
        y += (35.0 / 384 * k1) + (500.0 / 1113 * k3) + (125.0 / 192 * k4) - (2187.0 / 6784 * k5) + (11.0 / 84 * k6);
        var k7 = Change(at[5], part, step, y);
        sum = (71.0 / 57600 * k1) - (71.0 / 16695 * k3) + (71.0 / 1920 * k4) - (17253.0 / 339200 * k5)
            + (22.0 / 525 * k6) - (1.0 / 40 * k7);
        error = Unsafe.BitCast<Vector256<double>, Shot>(sum);
        return Unsafe.BitCast<Vector256<double>, Shot>(y);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector256<double> Change(in LinearEquation equation, int part, Complex step, Vector256<double> y)
    {
        (Complex value, Complex slope) = (new Complex(y[0], y[1]), new Complex(y[2], y[3]));
        Complex forcing = part == Unforced ? 0 : equation.Forcing.Part(part);
        Complex curvature = (equation.OfSlope * slope) + (equation.OfValue * value) + forcing;
        (value, slope) = (step * slope, step * curvature);
        return Vector256.Create(value.Real, value.Imaginary, slope.Real, slope.Imaginary);
    }
}
