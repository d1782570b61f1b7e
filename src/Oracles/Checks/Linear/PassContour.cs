using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

/// <summary>
/// The contour on which a mode's bilinear form cancels least: the route that <see cref="RouteSearch"/> found over the
/// pass between the valley at the horizon and that at infinity.
/// </summary>
internal sealed class PassContour
{
    // The contour ends where the integrand has fallen by this many e-folds.
    private const double Depth = 31;

    // A loop that rises this many e-folds above the pass would cancel all the digits that doubles have to spare.
    private const double MaxRise = 20;
    private const int MaxNodes = 1500;
    private const double LoopStep = Math.PI / 6;

    // Beyond this Re σ₊, the function on the far side of the cut leaves the range of doubles.
    private const double MaxWinding = 60;

    private readonly Route route;
    private readonly RadialShots<Narrow> shots;
    private readonly RadialTeukolsky equation;

    private PassContour(PreciseMode mode)
    {
        (Perturbation p, Complex omega, Complex a) = (mode.Perturbation, mode.Omega.ToComplex(), mode.A.ToComplex());
        shots = new RadialShots<Narrow>(p, omega, a);
        route = Math.Abs(shots.Sigma.Real) < MaxWinding ? mode.Route : mode.Route.Turned(node => shots.Side
            * Math.Min(shots.Side * mode.Route.Angle(node), Route.Radius(node) > shots.DiscRadius ? 1.5 : 1));
        equation = RadialTeukolsky.Of(p.Spin, p.S, p.M, omega, a + p.S + Math.Abs(p.S));
    }

    public static Contour Of(PreciseMode mode) => new PassContour(mode).Build();

    /// <summary>A radius on the route, some nodes from its top, and clear of the cut and of the horizons.</summary>
    public static Complex PointNearTop(PreciseMode mode, int shift)
    {
        int node = mode.Route.Meeting + shift;
        double angle = Math.Clamp(mode.Route.Angle(node), -1.4, 1.4);
        return 1 + mode.Perturbation.HalfGap + Complex.FromPolarCoordinates(Route.Radius(node), angle);
    }

    private Contour Build()
    {
        (Local<Narrow> ingoing, Local<Narrow> outgoing) = shots.Meet(route);
        (int inner, double fall) = InnerEnd(Height(ingoing));
        int outer = OuterEnd(Height(outgoing));

        // The loop is taken the way in which the integrand falls.
        int direction = shots.Sigma.Real > 0 ? -1 : 1;
        int steps =
            (int)Math.Ceiling((Math.Clamp(fall / (2 * Math.Abs(shots.Sigma.Real)), 0, Math.Tau) / LoopStep) - 1e-9);
        (double Radius, double Angle)[] loop =
        [
            .. Enumerable.Range(0, steps + 1)
                .Select(k => (Route.Radius(inner), route.Angle(inner) + (direction * k * LoopStep))),
        ];
        if (loop.Skip(1).Any(corner => LoopHeight(inner, corner.Angle) > Height(ingoing) + MaxRise))
        {
            throw BilinearForm.CancelsTooMuch();
        }

        IEnumerable<int> corners = Enumerable.Range(0, ((outer - inner + 1) / 2) + 1).Select(k => inner + (2 * k));
        return new Contour(
            Through(corners.Select(node => (Route.Radius(node), route.Angle(node)))), Through(loop), direction);
    }

    /// <summary>The node beyond which the outgoing wave no longer matters.</summary>
    private int OuterEnd(double top)
    {
        (int node, Local<Narrow> y) = shots.Outgoing(route);
        while (node < Route.Nodes - 3 && Height(y) > top - Depth)
        {
            (node, y) = shots.Outgoing(route, node + 1);
        }

        while (node > route.Meeting && Height(y = shots.Carry(y, route.Between(node, node - 1))) < top - Depth)
        {
            node--;
        }

        return node;
    }

    /// <summary>
    /// The node within which the ingoing wave no longer matters. If the horizon's disc comes first, the node on it, and
    /// how many e-folds the wave must still fall on a loop.
    /// </summary>
    private (int Node, double Fall) InnerEnd(double top)
    {
        (int node, Local<Narrow> y) = shots.Ingoing(route, route.Meeting);
        while (Route.Radius(node) > shots.DiscRadius && Height(y) > top - Depth)
        {
            (node, y) = shots.Ingoing(route, node - 1);
        }

        if (Height(y) > top - Depth)
        {
            // On a circle the rest of the function may rise by a few e-folds.
            return (node, Height(y) - (top - Depth) + 8);
        }

        while (node < route.Meeting && Height(y = shots.Carry(y, route.Between(node, node + 1))) < top - Depth)
        {
            node++;
        }

        return (node, 0);
    }

    /// <summary>The height at an angle on the circle through a node, where the angle may lie beyond ±π.</summary>
    private double LoopHeight(int node, double angle)
    {
        Local<Narrow> y = shots.Ingoing(route, node).Y;
        y = shots.Carry(y, Route.Arc(y.At, Complex.FromPolarCoordinates(Route.Radius(node), angle)));
        return Height(y) + (2 * shots.Sigma.Real * (angle - y.At.Phase));
    }

    private double Height(Local<Narrow> y) =>
        shots.LogWeight(y.At).Real + (2 * Math.Log(y.Value.Size + (y.Slope.Size / shots.Equation.Rate(y.At))));

    private ContourNode[] Through(IEnumerable<(double Radius, double Angle)> corners)
    {
        List<ContourNode> nodes = [];
        foreach (((double Radius, double Angle) from, (double Radius, double Angle) to) in corners.Zip(corners.Skip(1)))
        {
            int pieces = 1 + (int)(Math.Abs(to.Angle - from.Angle) / 0.6);
            for (int k = 0; k < pieces; k++)
            {
                double angle = double.Lerp(from.Angle, to.Angle, (double)k / pieces);
                nodes.AddRange(Contour.Straight(equation, Point(k), Point(k + 1)).Take(MaxNodes)
                    .Select(node => node with { Turns = Turns(node.R, angle) }));
                if (nodes.Count >= MaxNodes)
                {
                    throw new SkippedCaseException("the contour would need too many points");
                }
            }

            Complex Point(double k) => equation.OuterHorizon + Complex.FromPolarCoordinates(
                double.Lerp(from.Radius, to.Radius, k / pieces), double.Lerp(from.Angle, to.Angle, k / pieces));
        }

        return [.. nodes];
    }

    /// <summary>The whole turns between an angle near the contour's own and that which the cut of X gives.</summary>
    private int Turns(Complex r, double near)
    {
        double phase = (r - equation.OuterHorizon).Phase;
        double principal = shots.Side * phase > Math.PI / 2 ? phase - (shots.Side * Math.Tau) : phase;
        return (int)Math.Round((near - principal) / Math.Tau);
    }
}
