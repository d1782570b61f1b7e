namespace QnmVerify.Solver;

/// <summary>The physical source on a path: the parents' radial functions, fed through the projection.</summary>
internal sealed class ParentSource<T> : PathSource<T>
    where T : unmanaged, IScalar<T>
{
    private readonly Projection<T> projection;
    private readonly Parent first;
    private readonly Parent second;
    private readonly T outer;

    public ParentSource(Coupling<T> coupling, RadialPath path, int refinement, WorkBudget budget)
    {
        outer = coupling.First.Hole.Outer;
        first = new Parent(coupling.First.Equation(2), path, refinement, budget);
        second = coupling.First.Id == coupling.Second.Id
            ? first
            : new Parent(coupling.Second.Equation(2), path, refinement, budget);
        projection = coupling.ProjectionFor(SmallestEllipse(coupling.First.Hole, path), refinement);
    }

    public override int Cost => projection.Cost;

    /// <summary>The relative error of the parents' normalisation.</summary>
    public double HorizonError => first.Solution.HorizonError + second.Solution.HorizonError;

    public override void OnDisc(T z, ReadOnlySpan<T> powers, ref SourceSample<T> sample)
    {
        first.Disc.Evaluate(powers, ref first.Jet);
        if (second != first)
        {
            second.Disc.Evaluate(powers, ref second.Jet);
        }

        projection.Evaluate(z + outer, first.Jet, second.Jet, ref sample);
    }

    public override void OnPath(T z, double distance, ref SourceSample<T> sample)
    {
        first.MoveTo(z, distance);
        if (second != first)
        {
            second.MoveTo(z, distance);
        }

        projection.Evaluate(z + outer, first.Jet, second.Jet, ref sample);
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

    private sealed class Parent
    {
        public HertzJet<T> Jet;

        private readonly RadialEquation<T> equation;
        private readonly double uncertainty;

        public Parent(RadialEquation<T> equation, RadialPath path, int refinement, WorkBudget budget)
        {
            (this.equation, uncertainty) = (equation, equation.Uncertainty);
            Solution = ModeSolution.Along(equation, path, refinement);
            Disc = new HorizonJets<T>(Solution);
            budget.Spend<T>(Solution.Cost);
        }

        public PathSolution<T> Solution { get; }

        public HorizonJets<T> Disc { get; }

        public void MoveTo(T z, double distance) => Jet.Set(equation, uncertainty, z, Solution.At(z, distance));
    }
}
