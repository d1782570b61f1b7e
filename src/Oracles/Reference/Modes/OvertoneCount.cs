namespace QnmVerify.Oracles.Reference;

/// <summary>
/// Counts the modes of one l and m that are less damped than a frequency, at one spin and with nothing followed in
/// spin: by the number of turns that the radial Wronskian makes round a rectangle of frequencies.
/// </summary>
internal sealed class OvertoneCount
{
    private const double MaxStep = 0.08;
    private const double MinStep = 1e-5;

    // How far above the frequency the rectangle ends: a tenth of the overtones' spacing.
    private const double Margin = 0.02;

    private readonly Perturbation p;
    private readonly int poles;
    private Route? route;
    private Point point;

    private OvertoneCount(Perturbation p, int l, Complex start, double depth)
    {
        (this.p, poles) = (p, 4 + (int)(2 * depth * (1 + p.HalfGap) / p.HalfGap));
        point = At(start, new AngularTeukolsky(p.S, p.M, p.Spin * start).FollowedEigenvalue(l));
    }

    /// <summary>
    /// The count, and the separation constant of label l at the frequency. Null if a root lies on the rectangle's
    /// edge, or the separation constant does not come back to itself round it.
    /// </summary>
    public static (int Count, Complex A)? Above(Perturbation p, int l, Complex omega)
    {
        // No mode is faster than light on the innermost circular orbit, whose impact parameter this is.
        int side = Math.Sign(omega.Real);
        double turning = Math.Max(0, side * Math.Sign(p.M) * p.Spin);
        double impact = Math.Min(4.7, (6 * Math.Cos(Math.Acos(-turning) / 3)) - turning);
        (double left, double right) = (omega.Real / 2, side * (0.15 + ((l + 0.5) / impact)));
        double bottom = omega.Imaginary + Margin;
        var count = new OvertoneCount(p, l, left, -bottom);
        Point start = count.point;
        count.WalkTo(new Complex(left, bottom));
        count.WalkTo(new Complex(omega.Real, bottom));
        Complex eigenvalue = new AngularTeukolsky(p.S, p.M, p.Spin * omega).RoughEigenvalueNear(count.point.A);
        count.WalkTo(new Complex(right, bottom));
        count.WalkTo(right);
        count.WalkTo(left);
        return count.point.Omega == start.Omega && (count.point.A - start.A).Magnitude < 1e-4
            ? ((int)Math.Round(side * (count.point.Log - start.Log).Imaginary / Math.Tau), eigenvalue)
            : null;
    }

    private void WalkTo(Complex corner)
    {
        (Complex logSlope, Complex eigenvalueSlope) = (0, 0);
        for (double step = MaxStep / 16; point.Omega != corner && Complex.IsFinite(point.Log);)
        {
            Complex rest = corner - point.Omega;
            Complex move = rest.Magnitude <= step ? rest : rest * (step / rest.Magnitude);
            Complex guess = point.A + (eigenvalueSlope * move);
            Point next = At(move == rest ? corner : point.Omega + move, guess);
            Complex surprise = next.Log - point.Log - (logSlope * move);
            surprise = new Complex(surprise.Real, Math.IEEERemainder(surprise.Imaginary, Math.Tau));
            double miss = Math.Max(surprise.Magnitude / 0.6, (next.A - guess).Magnitude / 0.1);
            if (miss <= 1)
            {
                (logSlope, eigenvalueSlope) = (logSlope + (surprise / move), (next.A - point.A) / move);
                point = next with { Log = point.Log + (logSlope * move) };
            }

            step = Math.Min(MaxStep, step * (miss < 0.3 ? 2 : miss <= 1 ? 1 : 0.4));
            point = step > MinStep ? point : point with { Log = Complex.NaN, A = Complex.NaN };
        }
    }

    private Point At(Complex omega, Complex guess)
    {
        Complex eigenvalue = new AngularTeukolsky(p.S, p.M, p.Spin * omega).RoughEigenvalueNear(guess);
        var shots = new RadialShots<Narrow>(p, omega, eigenvalue);
        (Route surveyed, double height) = RouteSearch.Survey(shots, route ?? RouteSearch.Guess(shots));
        route = surveyed;
        Complex log = Complex.Log(shots.Wronskian(route).ToComplex());
        if (!(height < log.Real + 26))
        {
            route = RouteSearch.Improve(shots, route, log.Real + 10).Route;
            log = Complex.Log(new RadialShots<Wide>(p, omega, eigenvalue).Wronskian(route).ToComplex());
        }

        // The horizon's series has a pole wherever one of its denominators vanishes. These factors cancel them.
        Complex first = (shots.Equation.B0 / shots.Equation.D).ToComplex();
        return new Point(
            omega, eigenvalue, Enumerable.Range(0, poles).Aggregate(log, (sum, k) => sum + Complex.Log(first + k)));
    }

    private readonly record struct Point(Complex Omega, Complex A, Complex Log);
}
