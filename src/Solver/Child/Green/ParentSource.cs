using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The physical source on a path: the parents' radial functions, fed through the projection.</summary>
internal sealed class ParentSource<T, TLanes> : PathSource<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private readonly Projection<T, TLanes> projection;
    private readonly ParentOnPath<T, TLanes> first;
    private readonly ParentOnPath<T, TLanes> second;
    private readonly Block<TLanes> work;
    private readonly T outer;

    public ParentSource(
        Coupling<T, TLanes> coupling, RadialPath path, int refinement, SharedParents? shared, Arena arena)
    {
        outer = coupling.First.Hole.Outer;
        first = Solve(coupling.First);
        second = coupling.First.Id == coupling.Second.Id ? first : Solve(coupling.Second);
        projection = coupling.ProjectionFor(SmallestEllipse(coupling.First.Hole, path), refinement);
        work = arena.TakeUninitialised<TLanes>(projection.WorkLength);

        ParentOnPath<T, TLanes> Solve(ParentMode<T> parent) =>
            shared?.On<T, TLanes>(parent, path, refinement) ?? new(parent, path, refinement, remembers: false, arena);
    }

    public override int Cost => projection.Cost;

    /// <summary>The cost of the parents' marches, in complex products.</summary>
    public int MarchCost => first.Solution.Cost + second.Solution.Cost;

    /// <summary>The relative error of the parents' normalisation.</summary>
    public double HorizonError => first.Solution.HorizonError + second.Solution.HorizonError;

    public override void OnDisc(
        TLanes z, ReadOnlySpan<TLanes> powers, ref PartValues<TLanes> values, ref PartValues<RealLanes> errors)
    {
        ref readonly HertzJet<T, TLanes> one = ref first.OnDisc(z, powers);
        ref readonly HertzJet<T, TLanes> two = ref second == first ? ref one : ref second.OnDisc(z, powers);
        projection.Evaluate(z + outer, one, two, work, ref values, ref errors);
    }

    public override void OnPath(
        TLanes z, RealLanes distance, ref PartValues<TLanes> values, ref PartValues<RealLanes> errors)
    {
        ref readonly HertzJet<T, TLanes> one = ref first.OnPath(z, distance);
        ref readonly HertzJet<T, TLanes> two = ref second == first ? ref one : ref second.OnPath(z, distance);
        projection.Evaluate(z + outer, one, two, work, ref values, ref errors);
    }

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
