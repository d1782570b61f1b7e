namespace QnmVerify.Oracles.Reference;

/// <summary>
/// A spiral in z = r − r₊ from the horizon to infinity: an angle for each radius of a fixed geometric series.
/// </summary>
/// <param name="angles">The angle of each node.</param>
/// <param name="meeting">The node at which the two shots meet.</param>
internal sealed class Route(double[] angles, int meeting)
{
    public const int Nodes = 100;

    private const int UnitNode = 56;

    // The route keeps clear of the inner horizon and its cut, at the angle π.
    private const double MaxAngle = 2.8;
    private const double MaxTurn = 0.3;

    private static readonly double[] Radii =
        [.. Enumerable.Range(0, Nodes).Select(node => Math.Pow(2, (node - UnitNode) / 2.0))];

    public int Meeting => meeting;

    public Complex this[int node] => Complex.FromPolarCoordinates(Radius(node), angles[node]);

    public static double Radius(int node) => Radii[node];

    public static int NodeWithin(double radius) =>
        (int)Math.Clamp(Math.Floor(2 * Math.Log2(radius)) + UnitNode, 0, Nodes - 1);

    /// <summary>The route that turns from one angle to another as it passes the radius 1, or thereabouts.</summary>
    public static Route Turning(double inner, double outer, double radius = 1)
    {
        int middle = NodeWithin(radius);
        return new Route(
            [
                .. Enumerable.Range(0, Nodes).Select(node =>
                    Clamp(double.Lerp(inner, outer, (1 + Math.Tanh((node - middle) / 4.0)) / 2))),
            ],
            middle);
    }

    public double Angle(int node) => angles[node];

    public Route MeetingAt(int node) => new(angles, node);

    /// <summary>
    /// The route turned by an angle at one node, and by less and less out to a number of nodes from it.
    /// </summary>
    public Route Bent(int at, int width, double turn) =>
        Turned(node => angles[node] + (turn * Math.Max(0, 1 - (Math.Abs(node - at) / (double)width))));

    /// <summary>The route with another angle at each node.</summary>
    public Route Turned(Func<int, double> angle)
    {
        var turned = new double[Nodes];
        for (int node = 0; node < Nodes; node++)
        {
            turned[node] = Clamp(angle(node));
        }

        return new Route(turned, meeting);
    }

    /// <summary>The points after one node up to another, near enough together for straight steps.</summary>
    public IEnumerable<Complex> Between(int from, int to)
    {
        for (int node = from, step = Math.Sign(to - from); node != to; node += step)
        {
            if (Math.Abs(angles[node + step] - angles[node]) <= MaxTurn)
            {
                yield return this[node + step];
                continue;
            }

            foreach (Complex point in Arc(this[node], this[node + step]))
            {
                yield return point;
            }
        }
    }

    /// <summary>
    /// The points after one point up to another, on the spiral that does not cross the negative axis.
    /// </summary>
    public static IEnumerable<Complex> Arc(Complex from, Complex to)
    {
        int pieces = (int)Math.Ceiling(Math.Abs(to.Phase - from.Phase) / MaxTurn);
        for (int piece = 1; piece < pieces; piece++)
        {
            yield return from * Complex.Exp((Complex.Log(to) - Complex.Log(from)) * piece / pieces);
        }

        yield return to;
    }

    private static double Clamp(double angle) => Math.Clamp(angle, -MaxAngle, MaxAngle);
}
