using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;
using QnmVerify.Solver.Reconstruction;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver;

/// <summary>The source with which two modes drive their child, for parents normalised by u(∞) = 1.</summary>
public sealed class SecondOrderSource
{
    private readonly Arena arena;
    private readonly Complex childSeparationConstant;
    private Coupling<DoubleComplex, ComplexLanes>? inDoubles;
    private Coupling<DoubleComplex, ComplexLanes>? polished;
    private Coupling<DoubleDoubleComplex, ExtendedLanes>? inDoubleDoubles;
    private SpheroidalHarmonic? childHarmonic;

    /// <summary>Solves the parents and the child's harmonic.</summary>
    /// <param name="channel">The parents and the child.</param>
    /// <param name="spin">The black hole's spin.</param>
    /// <exception cref="ConvergenceException">A parent cannot be followed to this spin.</exception>
    public SecondOrderSource(Channel channel, Spin spin)
        : this(
            ModeCache.Solve(channel.First, spin),
            ModeCache.Solve(channel.Second, spin),
            channel.L)
    {
    }

    /// <summary>With an arena, the source is for one thread and lasts only as long as the arena.</summary>
    internal SecondOrderSource(QuasinormalMode first, QuasinormalMode second, int childL, Arena? arena = null)
    {
        (First, Second, ChildL, this.arena) = (first, second, childL, arena ?? Arena.Heap);
        childSeparationConstant = SpheroidalLabel.Follow(-2, childL, ChildM, first.Spin.Value * Omega);
    }

    /// <summary>Parent 1.</summary>
    public QuasinormalMode First { get; }

    /// <summary>Parent 2.</summary>
    public QuasinormalMode Second { get; }

    /// <summary>The child's frequency, ω₁ + ω₂.</summary>
    public Complex Omega => First.Omega + Second.Omega;

    /// <summary>The child's λ = A + a²ω² − 2amω.</summary>
    public Complex Lambda => InDoubles.Equation.Lambda.ToComplex();

    /// <summary>The child's spheroidal harmonic for s = −2.</summary>
    public SpheroidalHarmonic ChildHarmonic => childHarmonic ??= SpheroidalHarmonic.Near(
        -2, ChildL, ChildM, First.Spin.Value * Omega, InDoubles.Equation.OmegaError, childSeparationConstant);

    internal int ChildL { get; }

    internal int ChildM => First.Id.M + Second.Id.M;

    internal Coupling<DoubleComplex, ComplexLanes> InDoubles =>
        inDoubles ??= new(First.InDoubles, Second.InDoubles, ChildL, childSeparationConstant, arena);

    internal Coupling<DoubleComplex, ComplexLanes> Polished =>
        polished ??= new(First.Polished, Second.Polished, ChildL, childSeparationConstant, arena);

    internal Coupling<DoubleDoubleComplex, ExtendedLanes> InDoubleDoubles =>
        inDoubleDoubles ??= new(First.InDoubleDoubles, Second.InDoubleDoubles, ChildL, childSeparationConstant, arena);

    /// <summary>Γ̄⁴ΣS₄/(Δ²X₁X₂) at a point, before projection. For identical parents each part is halved.</summary>
    /// <param name="r">The complex radius.</param>
    /// <param name="theta">The polar angle, from 0 to π.</param>
    /// <exception cref="OutsideDomainException">The angle is out of range, or r is on the radial cut.</exception>
    public Parts At(Complex r, double theta)
    {
        var point = new PointValues(First.Spin, r, theta);
        Func<HertzFactor, Complex> one = point.Parent(First), two = point.Parent(Second);
        return new Parts(
            point.Of(SourceFormula.Direct, one, two) + point.Of(SourceFormula.Direct, two, one),
            point.Of(SourceFormula.Mirror, one, two),
            point.Of(SourceFormula.Mirror, two, one)).Times(First.Id == Second.Id ? 0.5 : 1);
    }

    /// <summary>Q/(X₁X₂Δ²), with Q the projected source of Eq. (70), eq:2nd_equation_with_angular_projection.</summary>
    /// <param name="r">The complex radius.</param>
    /// <exception cref="OutsideDomainException">The radius is on a cut of the radial function or of Q.</exception>
    public Parts Projected(Complex r) =>
        Projected(r, [.. First.Radial(2).At(r).HertzDerivatives], [.. Second.Radial(2).At(r).HertzDerivatives]);

    /// <summary>The same, from each parent's <see cref="RadialPoint.HertzDerivatives"/>.</summary>
    internal Parts Projected(Complex r, ReadOnlySpan<Complex> g1, ReadOnlySpan<Complex> g2)
    {
        double ellipse = AngularResolution.Ellipse(First.Spin.Value, r);
        if (!(ellipse > 1.5))
        {
            throw OutsideDomainException.Because($"The source has a cut from r = -ia to ia, and {r} is too near it.");
        }

        HertzJet<DoubleComplex, ComplexLanes> first = default, second = default;
        for (int k = 0; k <= HertzJet.Order; k++)
        {
            (first.Values[k], second.Values[k]) = (DoubleComplex.From(g1[k]), DoubleComplex.From(g2[k]));
        }

        Projection<DoubleComplex, ComplexLanes> projection = InDoubles.ProjectionFor(ellipse, 0);
        using var scratch = Arena.Rent();
        Span<ComplexLanes> work = scratch.TakeUninitialised<ComplexLanes>(projection.WorkLength);
        (PartValues<ComplexLanes> values, PartValues<RealLanes> errors) = (default, default);
        projection.Evaluate(DoubleComplex.From(r), first, second, work, ref values, ref errors);
        return new(values[0][0].ToComplex(), values[1][0].ToComplex(), values[2][0].ToComplex());
    }
}
