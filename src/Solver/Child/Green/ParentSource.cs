using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The physical source on a path: the parents' radial functions, fed through the projection.</summary>
internal sealed class ParentSource<T> : PathSource<T>
    where T : unmanaged, IScalar<T>
{
    private readonly Projection<T> projection;
    private readonly ParentOnPath<T> first;
    private readonly ParentOnPath<T> second;
    private readonly T outer;

    public ParentSource(Coupling<T> coupling, RadialPath path, int refinement, SharedParents? shared)
    {
        outer = coupling.First.Hole.Outer;
        first = Solve(coupling.First);
        second = coupling.First.Id == coupling.Second.Id ? first : Solve(coupling.Second);
        projection = coupling.ProjectionFor(SmallestEllipse(coupling.First.Hole, path), refinement);

        ParentOnPath<T> Solve(ParentMode<T> parent) =>
            shared?.On(parent, path, refinement) ?? new(parent, path, refinement, remembers: false);
    }

    public override int Cost => projection.Cost;

    /// <summary>The cost of the parents' marches, in complex products.</summary>
    public int MarchCost => first.Solution.Cost + second.Solution.Cost;

    /// <summary>The relative error of the parents' normalisation.</summary>
    public double HorizonError => first.Solution.HorizonError + second.Solution.HorizonError;

    public override void OnDisc(T z, ReadOnlySpan<T> powers, ref SourceSample<T> sample) =>
        projection.Evaluate(z + outer, in first.OnDisc(z, powers), in second.OnDisc(z, powers), ref sample);

    public override void OnPath(T z, double distance, ref SourceSample<T> sample) =>
        projection.Evaluate(z + outer, in first.OnPath(z, distance), in second.OnPath(z, distance), ref sample);

    /// <summary>The nearest approach to the source's poles: at the disc's left edge, or along the path.</summary>
    private double SmallestEllipse(KerrHole<T> hole, RadialPath path)
    {
        double rim = first.Solution.Horizon.Rim.Magnitude, horizon = outer.Magnitude;
        double smallest = AngularResolution.Ellipse(hole.A, horizon - hole.Gap.Magnitude * rim / (1 + rim));
        for (int i = 0; i < path.Ray; i++)
        {
            Complex middle = 0.5 * (path.Corners[i] + path.Corners[i + 1]);
            smallest = Math.Min(smallest, AngularResolution.Ellipse(hole.A, horizon + middle));
            smallest = Math.Min(smallest, AngularResolution.Ellipse(hole.A, horizon + path.Corners[i + 1]));
        }

        return smallest;
    }
}
