namespace QnmVerify.Oracles.Reference;

/// <summary>Follows one root of Teukolsky's equations in spin, by shooting, without passing to a neighbour.</summary>
/// <remarks>
/// A step counts only if ω, A and the logarithm of the Jacobian all land near their predictions. The Jacobian is
/// proportional to the distance from each other root, so a step across an avoided crossing would reverse its sign.
/// </remarks>
internal sealed class ModeFollower
{
    private const int PredictorPoints = 5;
    private const int MaxSteps = 700;
    private const double FirstStride = 1e-4;
    private const double MinStride = 1e-7;
    private const double Probe = 1e-6;

    // How far each may land from its prediction. That of ω is in units of b.
    private const double OmegaSurprise = 3e-4;
    private const double EigenvalueSurprise = 3e-3;
    private const double JacobianSurprise = 0.15;

    // The most that rounding may move ω, in units of b, so that differences over the probe still mean something.
    private const double MaxNoise = 3e-10;

    private readonly List<Knot> knots = [];
    private readonly Perturbation start;

    private ModeFollower(Perturbation start) => this.start = start;

    /// <summary>The root at one spin, from a rough guess, or null if Newton's method does not settle.</summary>
    public static Knot? Settle(Perturbation p, Complex omega, Complex eigenvalue, Route? route = null)
    {
        for (int i = 0; i < 30 && Step(p, omega, eigenvalue, route) is { } knot; i++)
        {
            Complex step = knot.Omega - omega;
            if (step.Magnitude < 1e-7 * p.HalfGap && (knot.A - eigenvalue).Magnitude < 1e-5)
            {
                return knot;
            }

            double share = Math.Min(1, 0.03 * p.HalfGap / step.Magnitude);
            (omega, eigenvalue, route) =
                (omega + (share * step), eigenvalue + (share * (knot.A - eigenvalue)), knot.Route);
        }

        return null;
    }

    /// <summary>The root at another spin, or the last one before it ran into the imaginary axis or was lost.</summary>
    public static Knot Follow(Knot from, double spin)
    {
        var follower = new ModeFollower(from.Perturbation);
        follower.knots.Add(from);
        return follower.To(spin);
    }

    /// <summary>One step of Newton's method, in doubles unless no route lets them keep enough digits.</summary>
    private static Knot? Step(Perturbation p, Complex omega, Complex eigenvalue, Route? last, double excused = 0)
    {
        var shots = new RadialShots<Narrow>(p, omega, eigenvalue);
        (Route route, double height) = last is null
            ? RouteSearch.Improve(shots, RouteSearch.Guess(shots))
            : RouteSearch.Survey(shots, last);
        Knot knot = excused > 0 ? Step<Wide>(p, omega, eigenvalue, route) : Step<Narrow>(p, omega, eigenvalue, route);

        // Where a search for a lower route has failed, the next waits until the route is clearly worse.
        if (!(height <= knot.MaxHeight + excused))
        {
            (route, height) = RouteSearch.Improve(shots, route, knot.MaxHeight - 6);
            knot = Step<Narrow>(p, omega, eigenvalue, route);
            knot = height <= knot.MaxHeight ? knot : Step<Wide>(p, omega, eigenvalue, route);
            excused = height - knot.MaxHeight + 4;
        }

        return Complex.IsFinite(knot.Omega + knot.A + knot.LogJacobian)
            ? knot with { Excused = height <= knot.MaxHeight ? 0 : excused }
            : null;
    }

    private static Knot Step<T>(Perturbation p, Complex omega, Complex eigenvalue, Route route)
        where T : struct, IComplex<T>
    {
        var newton = new ModeNewton<T>(p, route, omega, eigenvalue, Probe);
        (Complex toOmega, Complex toEigenvalue) = newton.Correction;
        double maxHeight = Math.Log(MaxNoise * p.HalfGap * newton.Slope.Magnitude / Narrow.Epsilon);
        return new Knot(p, omega + toOmega, eigenvalue + toEigenvalue, newton.LogJacobian, route, maxHeight);
    }

    private Knot To(double spin)
    {
        double end = Math.Atanh(spin);
        double stride = FirstStride;
        for (int i = 0; i < MaxSteps && stride > MinStride && knots[^1].Perturbation.Spin != spin; i++)
        {
            if (knots[^1].IsOnAxis)
            {
                break;
            }

            double rest = end - knots[^1].Rapidity;
            stride = Math.Min(stride, Math.Abs(rest));
            double next = stride == Math.Abs(rest) ? spin : Math.Tanh(knots[^1].Rapidity + Math.CopySign(stride, rest));
            double surprise = TryAdd(start with { Spin = next });
            stride *= Math.Clamp(0.75 * Math.Pow(surprise, -1.0 / PredictorPoints), 0.3, knots.Count < 5 ? 4 : 2);
            stride = Math.Min(stride, 0.4);
        }

        return knots[^1];
    }

    /// <summary>
    /// Adds the root at a spin if it is near its prediction, and tells how near, relative to the limit.
    /// </summary>
    private double TryAdd(Perturbation p)
    {
        (Complex omega, Complex eigenvalue, Complex logJacobian) = Predict(Math.Atanh(p.Spin));
        if (omega.Real * knots[0].Omega.Real <= 0
            || Step(p, omega, eigenvalue, knots[^1].Route, knots[^1].Excused) is not { } knot)
        {
            return double.PositiveInfinity;
        }

        Complex change = knot.LogJacobian - logJacobian;
        change = new Complex(change.Real, Math.IEEERemainder(change.Imaginary, Math.Tau));
        double surprise = Math.Max(
            Math.Max((knot.Omega - omega).Magnitude / (OmegaSurprise * p.HalfGap), change.Magnitude / JacobianSurprise),
            (knot.A - eigenvalue).Magnitude / EigenvalueSurprise);
        if (surprise <= 1)
        {
            knots.Add(knot with { LogJacobian = logJacobian + change });
        }

        return surprise;
    }

    private (Complex Omega, Complex A, Complex LogJacobian) Predict(double rapidity)
    {
        Knot[] last = [.. knots.TakeLast(PredictorPoints)];
        (Complex omega, Complex eigenvalue, Complex logJacobian) = (0, 0, 0);
        foreach (Knot knot in last)
        {
            double weight = last.Where(other => !ReferenceEquals(other, knot)).Aggregate(
                1.0, (product, other) => product * (rapidity - other.Rapidity) / (knot.Rapidity - other.Rapidity));
            omega += weight * knot.Omega;
            eigenvalue += weight * knot.A;
            logJacobian += weight * knot.LogJacobian;
        }

        return (omega, eigenvalue, logJacobian);
    }
}
