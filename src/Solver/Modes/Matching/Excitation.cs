using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The excitation factor from the Wronskian W = 2iω·A_in of the ingoing and the outgoing solution. At a mode the
/// two are proportional. Scaled to be equal, with A_out = 1, they give B = i/(dW/dω), and dW/dω = Δ^(s+1)R²·dG/dω
/// for the gap G of <see cref="WronskianCondition{T}"/>. G is differenced in double-double.
/// </summary>
internal static class Excitation
{
    /// <summary>A factor with a larger relative error is refused.</summary>
    public const double WorstError = 1e-3;

    // Other paths are tried until one reaches this relative error.
    private const double WantedError = 1e-11;

    /// <summary>B for a mode with Re ω &gt; 0 at a spin a ≥ 0, with the relative error of the best path.</summary>
    /// <param name="id">The mode, with the spin weight of the equation.</param>
    /// <param name="a">The spin.</param>
    /// <param name="root">The frequency, and the separation constant of spin weight −|s|.</param>
    public static (Complex Value, double RelativeError) Of(ModeId id, double a, ModeRoot<DoubleDoubleComplex> root)
    {
        (Complex Value, double RelativeError) best = (default, double.PositiveInfinity);
        foreach (int shape in MatchingPath.ShapesToTry(() => best.RelativeError <= WorstError))
        {
            (Complex Value, double RelativeError) found = Along(shape, id, a, root);
            best = found.RelativeError < best.RelativeError ? found : best;
            if (best.RelativeError <= WantedError)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The same by one shape of <see cref="MatchingPath"/>.</summary>
    public static (Complex Value, double RelativeError) Along(
        int shape, ModeId id, double a, ModeRoot<DoubleDoubleComplex> root)
    {
        var hole = new KerrHole<DoubleDoubleComplex>(a);
        Complex omega = root.Omega.ToComplex();
        using var angular = new SpheroidalEigenproblem<DoubleDoubleComplex>(
            -Math.Abs(id.SpinWeight), id.L, id.M, a * omega.Magnitude);
        var condition = new WronskianCondition<DoubleDoubleComplex>(shape);

        // G changes over the distance between overtones, or faster beside a zero of R.
        double scale = 0.02 * hole.B.Magnitude, h = 1e-7 * scale;
        if (!double.IsFinite(condition.Start(Shifted(1e-3 * scale)).Error))
        {
            return (default, double.PositiveInfinity);
        }

        RadialEquation<DoubleDoubleComplex> atRoot = Shifted(0);
        DoubleDoubleComplex centre = condition.Evaluate(atRoot).Value;
        (Complex logWeight, double weightError) = condition.LogWeight(atRoot);

        // e^{iωr*} is 2^(−2iω) times the e^{iωr} r^(2iω) to which R is normalised.
        Complex inverseWeight = Complex.Exp(4 * Math.Log(2) * Complex.ImaginaryOne * omega - logWeight);
        (Complex Value, double RelativeError) best = (default, double.PositiveInfinity);
        for (int attempt = 0; attempt < 2 && best.RelativeError > WantedError; attempt++)
        {
            (DoubleDoubleComplex above, double aboveNoise) = condition.Evaluate(Shifted(h));
            (DoubleDoubleComplex below, double belowNoise) = condition.Evaluate(Shifted(-h));
            Complex slope = (above - below).ToComplex() / (2 * h);
            double rounding = (aboveNoise + belowNoise) / (2 * slope.Magnitude);
            double bend = (above + below - 2 * centre).Magnitude / (h * h * slope.Magnitude);
            double length = Math.Min(scale, 1 / Math.Max(0, bend - 4 * rounding / (h * h)));
            double offRoot = root.OmegaError + centre.Magnitude / slope.Magnitude;
            double error = rounding / h + Math.Pow(h / length, 2) + offRoot / length + weightError;
            Complex value = Complex.ImaginaryOne * inverseWeight / slope;
            best = error < best.RelativeError && Complex.IsFinite(value) ? (value, error) : best;
            h = Math.Min(Math.Cbrt(0.5 * rounding * length * length), 0.01 * length);
            if (!(h > 0))
            {
                break;
            }
        }

        return best;

        RadialEquation<DoubleDoubleComplex> Shifted(double shift)
        {
            DoubleDoubleComplex shifted = root.Omega + shift;
            return angular.TryRefine(a * shifted, root.A, 0.01 * Math.Sqrt(DoubleDoubleComplex.Epsilon))
                ? RadialEquation<DoubleDoubleComplex>.For(
                    id.SpinWeight, hole, id.M, new(shifted, 0, angular.Eigenvalue, angular.EigenvalueError()))
                : throw ConvergenceException.Because($"The harmonic of {id} does not converge at a = {a}.");
        }
    }
}
