using MathNet.Numerics.LinearAlgebra;

namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// Chebyshev collocation of Leaver's form of the equation, in z = 1 − x = 2b / (r − r₋), on straight pieces from the
/// horizon, z = 1, to infinity, z = 0. Neither end needs a condition: only the wanted solution is smooth there.
/// </summary>
internal sealed class CollocationRoute
{
    // The longest piece in wavelengths of the child, 2π/|ω|, unless that would make too many.
    private const double Wavelengths = 1.2;
    private const int MaxPieces = 150;
    private static readonly CollocationRoute Fine = new(nodes: 28);
    private static readonly CollocationRoute Coarse = new(nodes: 24);

    private readonly ChebyshevGrid grid;

    // T_k and its first two derivatives at each node.
    private readonly (double Value, double Slope, double Curvature)[][] basis;

    private CollocationRoute(int nodes)
    {
        grid = new ChebyshevGrid(nodes);
        basis = [.. grid.Nodes.Select(t => Enumerable.Range(0, nodes + 2).Select(k => Chebyshev(k, t)).ToArray())];
    }

    public static Amplitudes Solve(ChildProblem problem, CancellationToken ct) =>
        ContourSearch.Solve(problem, "collocation", (contour, coarse) => (coarse ? Coarse : Fine).Attempt(contour, ct));

    private static (double, double, double) Chebyshev(int k, double t)
    {
        double angle = Math.Acos(t);
        (double value, double slope) = (Math.Cos(k * angle), k * Math.Sin(k * angle) / Math.Sin(angle));
        return (value, slope, ((t * slope) - (k * k * value)) / ((1 - t) * (1 + t)));
    }

    private static List<Complex> Joints(RouteContour contour)
    {
        ChildProblem problem = contour.Problem;
        double far = contour.Corners(double.PositiveInfinity)[^1].Magnitude;
        double longest = Math.Max(Wavelengths * 2 * Math.PI / problem.Omega.Magnitude, far / MaxPieces);
        return [1, .. contour.Corners(longest).Select(r => 2 * problem.B / (r - problem.InnerHorizon)), 0];
    }

    // Eliminates the pieces one by one from the horizon outwards, as a tridiagonal solve does.
    private Parts Attempt(RouteContour contour, CancellationToken ct)
    {
        ChildProblem problem = contour.Problem;
        List<Complex> joints = Joints(contour);
        Complex[] nodes = [.. joints.Zip(joints.Skip(1), grid.Between).SelectMany(piece => piece)];
        Parts[] source = problem.Source(Array.ConvertAll(nodes, z => problem.InnerHorizon + (2 * problem.B / z)));
        Relation? known = null;
        for (int piece = 0; ; piece++)
        {
            ct.ThrowIfCancellationRequested();
            Complex scale = 2 / (joints[piece + 1] - joints[piece]);
            bool isLast = piece == joints.Count - 2;
            int size = grid.Count + (known is null || isLast ? 1 : 2);
            var system = new PieceSystem(size);
            for (int j = 0; j < grid.Count; j++)
            {
                int node = (piece * grid.Count) + j;
                AddEquation(system, problem, nodes[node], scale, basis[j], source[node]);
            }

            if (known is { } relation)
            {
                // T_k(−1) = (−1)^k and T_k′(−1) = −(−1)^k k².
                system.Add(k => (k % 2 == 0 ? 1 : -1) * ((-k * k * scale) - relation.PerValue), relation.Offset);
            }

            if (isLast)
            {
                return system.Solve(_ => 1).Offset;
            }

            system.AddFreeValue();
            known = system.Solve(k => k * k * scale);
        }
    }

    // x z² u_zz − (c₀ + c₁x + c₂x²) u_z + (c₃ + c₄x) u = ρF, with the c of App. A, app:Leaver for s = −2. Both
    // polynomials are written in z, as their terms cancel at x = 1. The paper misprints c₄.
    private static void AddEquation(
        PieceSystem system,
        ChildProblem problem,
        Complex z,
        Complex scale,
        (double Value, double Slope, double Curvature)[] at,
        Parts source)
    {
        (Complex iOmega, double outer) = (Complex.ImaginaryOne * problem.Omega, problem.OuterHorizon);
        Complex iSigma = Complex.ImaginaryOne * problem.Sigma;
        Complex c2 = 1 - (4 * iOmega) - (2 * iSigma);
        Complex c4 = -1 + (4 * iOmega) + (((8 * iOmega) - 2) * iSigma);
        Complex c3PlusC4 = (4 * problem.Omega * ((2 * problem.Omega * outer) - (problem.Spin.Value * problem.M)))
            - problem.Lambda + (2 * iOmega * (outer + 2));
        Complex second = (1 - z) * z * z * scale * scale;
        Complex linear = 2 + (4 * iOmega * problem.InnerHorizon);
        Complex first = -((4 * problem.B * iOmega) + (z * (linear + (c2 * z)))) * scale;
        Complex zeroth = c3PlusC4 - (c4 * z);
        system.Add(
            k => (second * at[k].Curvature) + (first * at[k].Slope) + (zeroth * at[k].Value),
            source.Times(2 * problem.B / z));
    }

    /// <summary>A quantity at a piece's far end, as PerValue · u + Offset, where u is the value there.</summary>
    private readonly record struct Relation(Complex PerValue, Parts Offset);

    /// <summary>The linear equations for one piece's Chebyshev coefficients.</summary>
    private sealed class PieceSystem(int size)
    {
        private readonly Matrix<Complex> matrix = CreateMatrix.Dense<Complex>(size, size);

        // A column for each part, and one for a unit value at the far end.
        private readonly Matrix<Complex> sides = CreateMatrix.Dense<Complex>(size, Parts.Count + 1);
        private int rows;

        /// <summary>Adds an equation, scaled so that pivoting compares like with like.</summary>
        public void Add(Func<int, Complex> coefficient, Parts side)
        {
            double weight = 1 / (coefficient(0).Magnitude + coefficient(1).Magnitude + coefficient(2).Magnitude);
            for (int k = 0; k < size; k++)
            {
                matrix.At(rows, k, weight * coefficient(k));
            }

            for (int part = 0; part < Parts.Count; part++)
            {
                sides.At(rows, part, weight * side.Part(part));
            }

            rows++;
        }

        /// <summary>Makes the value at the far end, where every T_k is 1, the free parameter.</summary>
        public void AddFreeValue()
        {
            Add(_ => 1, default);
            sides.At(rows - 1, Parts.Count, matrix.At(rows - 1, 0));
        }

        /// <summary>The sum of the coefficients with the given weights.</summary>
        public Relation Solve(Func<int, Complex> weight)
        {
            var factors = matrix.LU();
            Complex Sum(int column) =>
                factors.Solve(sides.Column(column)).DotProduct(CreateVector.Dense(size, weight));
            return new Relation(Sum(Parts.Count), Parts.Build(Sum));
        }
    }
}
