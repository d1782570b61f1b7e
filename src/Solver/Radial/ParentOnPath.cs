using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Radial;

/// <summary>
/// A parent's <see cref="HertzJet{T, TLanes}"/> anywhere on one path and its horizon disc. The children of a pair take
/// the same path and mostly the same nodes, so it can remember the jets for them.
/// </summary>
internal sealed class ParentOnPath<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private const int SlotBits = 11;

    private readonly double uncertainty;
    private readonly HorizonJets<T> disc;

    // The index of the node for each hash of z, or 0. Points that share a slot only displace one another.
    private readonly Block<short> slots;
    private BlockList<Node> nodes;

    public ParentOnPath(ParentMode<T> parent, RadialPath path, int refinement, bool remembers, Arena arena)
    {
        RadialEquation<T> equation = parent.Equation(2);
        (uncertainty, Solution) = (equation.Uncertainty, ModeSolution.Along(equation, path, refinement, arena));
        disc = new HorizonJets<T>(Solution, arena);
        (slots, nodes) = (arena.Take<short>(remembers ? 1 << SlotBits : 0), new(arena, remembers ? 96 : 1));
        nodes.Extend(1);
    }

    public PathSolution<T> Solution { get; }

    /// <summary>The jet at z on the disc, given the powers of w there. It lasts until the next call.</summary>
    public ref readonly HertzJet<T, TLanes> OnDisc(TLanes z, ReadOnlySpan<TLanes> powers)
    {
        ref HertzJet<T, TLanes> jet = ref nodes[Find(z, out bool isKnown)].Jet;
        if (!isKnown)
        {
            disc.Evaluate(powers, ref jet);
        }

        return ref jet;
    }

    /// <summary>The jet at z, which lies this far along the path. It lasts until the next call.</summary>
    public ref readonly HertzJet<T, TLanes> OnPath(TLanes z, RealLanes distance)
    {
        ref HertzJet<T, TLanes> jet = ref nodes[Find(z, out bool isKnown)].Jet;
        if (!isKnown)
        {
            Solution.At(z, distance, out RadialLanes<T, TLanes> value);
            jet.Set(Solution.Horizon.Equation, uncertainty, z, value);
        }

        return ref jet;
    }

    private int Find(TLanes z, out bool isKnown)
    {
        isKnown = false;
        if (slots.Length == 0)
        {
            return 0;
        }

        // Fibonacci hashing.
        ulong key = BitConverter.DoubleToUInt64Bits(z[0].Norm + z[0].ToComplex().Imaginary + z[1].Norm);
        ref short index = ref slots[(int)((key * 0x9E3779B97F4A7C15) >> (64 - SlotBits))];
        if (index == 0)
        {
            index = (short)nodes.Count;
            nodes.Extend(1);
        }
        else
        {
            isKnown = (nodes[index].Z - z).Norm == RealLanes.Zero;
        }

        nodes[index].Z = z;
        return index;
    }

    private struct Node
    {
        public TLanes Z;
        public HertzJet<T, TLanes> Jet;
    }
}
