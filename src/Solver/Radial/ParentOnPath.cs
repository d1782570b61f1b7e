using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Radial;

/// <summary>
/// A parent's <see cref="HertzJet{T}"/> anywhere on one path and its horizon disc. The children of a pair take the
/// same path and mostly the same nodes, so it can remember the jets for them.
/// </summary>
internal sealed class ParentOnPath<T>
    where T : unmanaged, IScalar<T>
{
    private readonly RadialEquation<T> equation;
    private readonly double uncertainty;
    private readonly HorizonJets<T> disc;
    private readonly Dictionary<double, Node>? nodes;
    private readonly Node latest = new();

    public ParentOnPath(ParentMode<T> parent, RadialPath path, int refinement, bool remembers)
    {
        equation = parent.Equation(2);
        (uncertainty, Solution) = (equation.Uncertainty, ModeSolution.Along(equation, path, refinement));
        (disc, nodes) = (new HorizonJets<T>(Solution), remembers ? [] : null);
    }

    public PathSolution<T> Solution { get; }

    /// <summary>The jet at z on the disc, given the powers of w there. It lasts until the next call.</summary>
    public ref readonly HertzJet<T> OnDisc(T z, ReadOnlySpan<T> powers)
    {
        Node node = Find(z, out bool isKnown);
        if (!isKnown)
        {
            disc.Evaluate(powers, ref node.Jet);
        }

        return ref node.Jet;
    }

    /// <summary>The jet at z, which lies this far along the path. It lasts until the next call.</summary>
    public ref readonly HertzJet<T> OnPath(T z, double distance)
    {
        Node node = Find(z, out bool isKnown);
        if (!isKnown)
        {
            node.Jet.Set(equation, uncertainty, z, Solution.At(z, distance));
        }

        return ref node.Jet;
    }

    private Node Find(T z, out bool isKnown)
    {
        // Points that share a key only displace one another.
        Complex rounded = z.ToComplex();
        double key = rounded.Real + Math.E * rounded.Imaginary;
        Node? node = latest;
        if (nodes is not null && !nodes.TryGetValue(key, out node))
        {
            nodes[key] = node = new Node();
        }

        isKnown = (node.Z - z).Norm == 0;
        node.Z = z;
        return node;
    }

    private sealed class Node
    {
        public T Z;
        public HertzJet<T> Jet;
    }
}
