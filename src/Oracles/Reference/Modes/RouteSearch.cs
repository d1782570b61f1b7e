namespace QnmVerify.Oracles.Reference;

/// <summary>Finds a route on which the radial shots keep their digits.</summary>
/// <remarks>
/// A rounding error at a point changes the Wronskian by the product of the two shots there, times their weight. That
/// product is a landscape with a valley at the horizon and one at infinity, and the best route crosses the pass between
/// them. The same route serves the bilinear form, whose integrand it is.
/// </remarks>
internal static class RouteSearch
{
    private const int MaxRounds = 40;

    private static readonly int[] Widths = [8, 3];

    /// <summary>A first route: it leaves the horizon on the side where the ingoing wave is small.</summary>
    public static Route Guess(RadialShots<Narrow> shots) =>
        Route.Turning(-1.5 * Math.Tanh(shots.Sigma.Real / (1 - shots.Sigma.Imaginary)), shots.FarAngle);

    /// <summary>
    /// The route with its meeting point at the top, and the logarithm of the sum of the product along it.
    /// </summary>
    public static (Route Route, double Height) Survey(RadialShots<Narrow> shots, Route route)
    {
        ((int inner, Local<Narrow> ingoing), (int outer, Local<Narrow> y)) =
            (shots.Ingoing(route), shots.Outgoing(route));
        List<(int Node, Local<Narrow> Y)> way = [(inner, ingoing)];
        for (int node = inner; node < outer; node++)
        {
            foreach (Complex point in route.Between(node, node + 1))
            {
                way.Add((node + 1, shots.Equation.Carry(way[^1].Y, point)));
            }
        }

        var heights = new double[way.Count];
        for (int i = way.Count - 1; i >= 0; i--)
        {
            Complex z = way[i].Y.At;
            y = shots.Equation.Carry(y, z);
            double rate = shots.Equation.Rate(z) + (1 / z.Magnitude);
            heights[i] = shots.LogWeight(z).Real + Math.Log(way[i].Y.Value.Size + (way[i].Y.Slope.Size / rate))
                + Math.Log((y.Value.Size * rate) + y.Slope.Size);
        }

        double top = heights.Max();
        double height = top + Math.Log(heights.Sum(h => Math.Exp(h - top)));
        return double.IsFinite(height)
            ? (route.MeetingAt(way[Array.IndexOf(heights, top)].Node), height)
            : (route, double.PositiveInfinity);
    }

    /// <summary>The lowest route that bending the first one reaches.</summary>
    public static Route Lowest(RadialShots<Narrow> shots) => Improve(shots, Guess(shots)).Route;

    /// <summary>Bends a route at its top for as long as that lowers it, or until it is low enough.</summary>
    public static (Route Route, double Height) Improve(
        RadialShots<Narrow> shots, Route route, double enough = double.NegativeInfinity)
    {
        (Route Route, double Height) best = Survey(shots, route);
        if (best.Height > enough && Survey(shots, Guess(shots)) is var fresh && fresh.Height < best.Height)
        {
            best = fresh;
        }

        for (double turn = 0.6, round = 0; turn > 0.1 && round < MaxRounds && best.Height > enough; round++)
        {
            (Route from, double before) = best;
            foreach (Route bent in Bends(from, turn))
            {
                if (Survey(shots, bent) is var tried && tried.Height < best.Height)
                {
                    best = tried;
                }

                if (best.Height < before - 1)
                {
                    break;
                }
            }

            turn /= best.Height < before - 0.3 ? 1 : 2;
        }

        return best;
    }

    private static IEnumerable<Route> Bends(Route route, double turn) =>
        from width in Widths
        from shift in (int[])[0, -width / 2, width / 2]
        from sign in (int[])[1, -1]
        select route.Bent(route.Meeting + shift, width, sign * turn);
}
