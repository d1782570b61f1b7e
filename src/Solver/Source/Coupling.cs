using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Source;

/// <summary>Two parents and their child's harmonic and radial equation, in one precision.</summary>
internal sealed class Coupling<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private readonly int childL;
    private readonly Arena arena;
    private Known? projections;

    /// <param name="first">Parent 1.</param>
    /// <param name="second">Parent 2.</param>
    /// <param name="childL">The child's l.</param>
    /// <param name="separationConstant">The child's A as <see cref="SpheroidalLabel"/> found it.</param>
    /// <param name="arena">The memory for the harmonic and the projections.</param>
    public Coupling(ParentMode<T> first, ParentMode<T> second, int childL, Complex separationConstant, Arena arena)
    {
        (First, Second, this.childL, this.arena) = (first, second, childL, arena);
        T omega = first.Root.Omega + second.Root.Omega;
        double a = first.Hole.A, omegaError = first.Root.OmegaError + second.Root.OmegaError;
        int m = first.Id.M + second.Id.M;
        Harmonic = SpheroidalExpansion<T>.Near(
            -2, childL, m, a * omega, Math.Abs(a) * omegaError, T.From(separationConstant), arena);
        Equation = RadialEquation<T>.For(
            -2, first.Hole, m, new ModeRoot<T>(omega, omegaError, Harmonic.Eigenvalue, Harmonic.EigenvalueError));
    }

    public ParentMode<T> First { get; }

    public ParentMode<T> Second { get; }

    /// <summary>The child's harmonic.</summary>
    public SpheroidalExpansion<T> Harmonic { get; }

    /// <summary>The child's radial equation.</summary>
    public RadialEquation<T> Equation { get; }

    /// <summary>
    /// A projection that is exact to rounding wherever <see cref="AngularResolution.Ellipse"/> is this large.
    /// </summary>
    public Projection<T, TLanes> ProjectionFor(double ellipse, int refinement)
    {
        double sumOfC = First.Harmonic.C.Magnitude + Second.Harmonic.C.Magnitude + Harmonic.C.Magnitude;
        int degree = First.Id.L + Second.Id.L + childL + AngularResolution.Degree(ellipse, sumOfC, T.Epsilon);

        // An n-point rule is exact to degree 2n − 1, and sin²θ adds two.
        int nodes = (degree + 10) / 8 * 4 + 8 * refinement;
        for (Known? known = projections; known is not null; known = known.Next)
        {
            if (known.Nodes == nodes)
            {
                return known.Projection;
            }
        }

        // Threads that race here may lose each other's entry, which is then made again.
        using var scratch = Arena.Rent();
        var shapes = new AngularShapes<T, TLanes>(First, Second, Harmonic, nodes, scratch);
        int poleDegree = 2 * nodes - First.Id.L - Second.Id.L - childL;
        var projection = new Projection<T, TLanes>(shapes, poleDegree, arena, scratch);
        projections = new Known(nodes, projection, projections);
        return projection;
    }

    private sealed record Known(int Nodes, Projection<T, TLanes> Projection, Known? Next);
}
