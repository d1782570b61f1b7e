using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The gap between y′/y of the solution from the horizon and of that from infinity. It stands in for the continued
/// fraction where that cancels more than twenty digits: for damped overtones of high l near the extremal limit.
/// </summary>
internal sealed class WronskianCondition<T> : ModeCondition<T>
    where T : unmanaged, IScalar<T>
{
    // These modes have a large Re σ₊, so both marches are stable on a path that starts downwards.
    private static readonly PathShape[] Shapes =
    [
        new(-1.5, Math.PI / 2, 1),
        new(-1.5, Math.PI / 2, 3),
        new(-1.5, Math.PI / 2, 0.3),
        new(-0.75, Math.PI / 2, 1) { DiscRadius = 0.6 },
    ];

    private PathShape shape = Shapes[0];
    private int corner;

    /// <summary>Takes the path, and the corner on it, where both solutions are best known.</summary>
    public override (T Value, double Error) Start(in RadialEquation<T> equation)
    {
        (T Value, double Error) best = (default, double.PositiveInfinity);
        foreach (PathShape candidate in Shapes)
        {
            foreach ((int index, (T Value, double Error) gap) in Gaps(equation, candidate).Index())
            {
                (best, shape, corner) = gap.Error < best.Error ? (gap, candidate, index) : (best, shape, corner);
            }
        }

        return best;
    }

    public override (T Value, double Error) Evaluate(in RadialEquation<T> equation) => Gaps(equation, shape)[corner];

    private static List<(T Value, double Error)> Gaps(in RadialEquation<T> equation, PathShape shape)
    {
        RadialPath path = shape.ToPath(equation.Hole.Gap.Magnitude, 1);
        var solution = ModeSolution.Along(equation, path, 0);
        List<(T, double)> gaps = [];
        foreach (double distance in path.Distances)
        {
            (RadialValue<T> near, RadialValue<T> far) = solution.MarchesAt(distance);
            double error = Error(near) + Error(far);
            gaps.Add((near.Slope / near.Y - far.Slope / far.Y, double.IsNaN(error) ? double.PositiveInfinity : error));
        }

        return gaps;

        static double Error(RadialValue<T> value) =>
            value.RelativeError * value.Rate * value.Size * value.Size / value.Y.Norm;
    }
}
