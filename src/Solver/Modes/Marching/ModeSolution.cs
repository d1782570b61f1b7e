using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>A mode's radial function along a path: regular at the horizon and outgoing at infinity.</summary>
internal static class ModeSolution
{
    /// <summary>The derivatives that the horizon series must hold: the source takes this many of a parent.</summary>
    public const int Derivatives = 6;

    // How many roundings the plain marches may lose before an anchor is tried.
    private const double AllowedLoss = 3e4;
    private const double WidestSwing = 0.65 * Math.PI;

    public static PathSolution<T> Along<T>(
        in RadialEquation<T> equation, RadialPath path, int refinement, Arena? arena = null)
        where T : unmanaged, IScalar<T>
    {
        bool isPure = StokesAngle.IsPure(StokesAngle.Of(equation.Omega.ToComplex(), path.Direction));
        var horizon = new HorizonSeries<T>(equation, T.From(path.Corners[0]), singular: false, Derivatives, arena);
        var plain = new PathSolution<T>(horizon, path, isPure, refinement, arena);
        if (isPure || plain.HorizonError <= AllowedLoss * T.Epsilon || path.Ray == 0
            || Anchor(equation, path, refinement) is not { } anchor)
        {
            return plain;
        }

        var anchored = new PathSolution<T>(horizon, path, isPure, refinement, arena, anchor);
        return anchored.HorizonError < plain.HorizonError ? anchored : plain;
    }

    /// <summary>
    /// On the far side of the real axis a mode grows towards both ends of the path, so a march from either end loses
    /// it. The mode's own best path crosses that one in between, and from there it can be marched both ways.
    /// </summary>
    private static (int Corner, RadialValue<T> Value)? Anchor<T>(
        in RadialEquation<T> equation, RadialPath path, int refinement)
        where T : unmanaged, IScalar<T>
    {
        int side = Math.Sign(equation.Omega.ToComplex().Real);
        double sigma = side * equation.Sigma.ToComplex().Real;
        RadialPath own = new PathShape(-Math.Clamp(sigma / 4, 0, 1.5), Math.PI / 2, 1.5)
            .ToPath(equation.Hole.Gap.Magnitude, side);
        int corner = Enumerable.Range(1, path.Ray).MinBy(index => Separation(path.Corners[index], own));
        Complex point = path.Corners[corner];
        List<Complex> corners =
            [own.Corners[0], .. own.Corners.Skip(1).Where(z => 1.4 * z.Magnitude < point.Magnitude), point];
        int stop = corners.Count - 1;
        corners.AddRange(own.Corners.Where(z => z.Magnitude > 1.4 * point.Magnitude));

        // A chord that swings far round the horizon may cross the cut, and would bring the value from another sheet.
        if (corners.Zip(corners.Skip(1)).Any(chord => Math.Abs(chord.First.Phase - chord.Second.Phase) > WidestSwing))
        {
            return null;
        }

        var detour = new RadialPath(corners, own.Direction);
        using var arena = Arena.Rent();
        return (corner, Along(equation, detour, refinement, arena).At(T.From(point), detour.Distances[stop]));
    }

    /// <summary>The angle about the horizon between a point and a path, at the point's own radius.</summary>
    private static double Separation(Complex point, RadialPath path)
    {
        int outer = 1;
        while (outer < path.Ray && path.Corners[outer].Magnitude < point.Magnitude)
        {
            outer++;
        }

        (Complex from, Complex to) = (path.Corners[outer - 1], path.Corners[outer]);
        double share = Math.Clamp((point.Magnitude - from.Magnitude) / (to.Magnitude - from.Magnitude), 0, 1);
        return Math.Abs(point.Phase - (from + share * (to - from)).Phase);
    }
}
