using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver.Child;

/// <summary>The radial functions of one pair of parents, kept for all of its children. For one thread.</summary>
internal sealed class SharedParents : IDisposable
{
    private const int Limit = 16;

    private readonly Arena arena = Arena.Rent();
    private readonly List<(object Parent, RadialPath Path, object Solved)> entries = [];

    /// <summary>
    /// What a new <see cref="ParentOnPath{T, TLanes}"/> would give, at one level of refinement throughout. It is null
    /// if there is no room to keep another.
    /// </summary>
    public ParentOnPath<T, TLanes>? On<T, TLanes>(ParentMode<T> parent, RadialPath path, int refinement)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        foreach ((object known, RadialPath knownPath, object solved) in entries)
        {
            if (known == parent && knownPath.Direction == path.Direction
                && knownPath.Corners.AsSpan().SequenceEqual(path.Corners))
            {
                return (ParentOnPath<T, TLanes>)solved;
            }
        }

        if (entries.Count == Limit)
        {
            return null;
        }

        var created = new ParentOnPath<T, TLanes>(parent, path, refinement, remembers: true, arena);
        entries.Add((parent, path, created));
        return created;
    }

    public void Dispose() => arena.Dispose();
}
