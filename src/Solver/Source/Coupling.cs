using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Source;

/// <summary>Two parents and their child's harmonic and radial equation, in one precision.</summary>
internal sealed class Coupling<T>
    where T : unmanaged, IScalar<T>
{
    private readonly int childL;
    private readonly Dictionary<int, Projection<T>> projections = [];

    /// <param name="first">Parent 1.</param>
    /// <param name="second">Parent 2.</param>
    /// <param name="childL">The child's l.</param>
    /// <param name="separationConstant">The child's A as <see cref="SpheroidalLabel"/> found it.</param>
    public Coupling(ParentMode<T> first, ParentMode<T> second, int childL, Complex separationConstant)
    {
        (First, Second, this.childL) = (first, second, childL);
        T omega = first.Root.Omega + second.Root.Omega;
        double a = first.Hole.A, omegaError = first.Root.OmegaError + second.Root.OmegaError;
        int m = first.Id.M + second.Id.M;
        Harmonic = SpheroidalExpansion<T>.Near(
            -2, childL, m, a * omega, Math.Abs(a) * omegaError, T.From(separationConstant));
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
    public Projection<T> ProjectionFor(double ellipse, int refinement)
    {
        double sumOfC = First.Harmonic.C.Magnitude + Second.Harmonic.C.Magnitude + Harmonic.C.Magnitude;
        int degree = First.Id.L + Second.Id.L + childL + AngularResolution.Degree(ellipse, sumOfC, T.Epsilon);

        // An n-point rule is exact to degree 2n − 1, and sin²θ adds two.
        int nodes = (degree + 10) / 8 * 4 + 8 * refinement;
        lock (projections)
        {
            if (!projections.TryGetValue(nodes, out Projection<T>? projection))
            {
                projections[nodes] = projection = new Projection<T>(
                    new AngularShapes<T>(First, Second, Harmonic, nodes),
                    2 * nodes - First.Id.L - Second.Id.L - childL);
            }

            return projection;
        }
    }
}
