using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver.Child;

/// <summary>The radial functions of one pair of parents, kept for all of its children. For one thread.</summary>
internal sealed class SharedParents
{
    private const int Limit = 16;

    private readonly List<(object Parent, RadialPath Path, object Solved)> entries = [];

    /// <summary>What a new <see cref="ParentOnPath{T}"/> would give, at one level of refinement throughout.</summary>
    public ParentOnPath<T> On<T>(ParentMode<T> parent, RadialPath path, int refinement)
        where T : unmanaged, IScalar<T>
    {
        foreach ((object known, RadialPath knownPath, object solved) in entries)
        {
            if (known == parent && knownPath.Direction == path.Direction
                && knownPath.Corners.SequenceEqual(path.Corners))
            {
                return (ParentOnPath<T>)solved;
            }
        }

        var created = new ParentOnPath<T>(parent, path, refinement, remembers: entries.Count < Limit);
        if (entries.Count < Limit)
        {
            entries.Add((parent, path, created));
        }

        return created;
    }
}
