using QnmVerify.Solver;

namespace QnmVerify.Oracles.Reference;

/// <summary>
/// A spheroidal ratio from its parents' frequencies alone, with harmonics, radial functions, source, Green's function,
/// arithmetic and conversion to strain that are all apart from the solver's.
/// </summary>
/// <param name="Parts">Direct, mirror1 and mirror2.</param>
/// <param name="Error">An estimate of the absolute error of each, from rounding. It may be infinite.</param>
internal sealed record ReferenceRatio(Complex[] Parts, double Error)
{
    // Relative to the scale: where the search for a contour may stop, and what doubles must reach to be enough.
    private const double Aim = 1e-9;
    private const double Enough = 1e-6;

    // A huge result may be all rounding, so it cannot widen its own tolerance without limit.
    private const double LargestScale = 10;

    private static readonly double[] Discs = [0.03, 0.1, 0.25, 0.45];
    private static readonly double[] Starts = [-1.6, -0.8, 0, 0.8, 1.7];
    private static readonly double[] Turns = [0.003, 0.03, 0.3, 1.2, 4, 12];
    private static readonly (int, int, int)[] Moves =
        [(0, 1, 0), (0, -1, 0), (0, 0, -1), (0, 0, 1), (1, 0, 0), (-1, 0, 0)];

    /// <summary>What errors are relative to: the largest part, unless all are small.</summary>
    public double Scale => Math.Max(0.01, Parts.Max(part => part.Magnitude) - Error);

    /// <summary>
    /// Whether the result is good enough to judge by. Beyond that the estimate itself is not reliable.
    /// </summary>
    public bool IsSharp => Error <= Enough * Math.Min(Scale, LargestScale);

    /// <summary>
    /// The tolerance of a comparison. It also covers the last digits of the frequencies and harmonics.
    /// </summary>
    public double Allowed => (1e-8 * Scale) + (10 * Error);

    /// <param name="channel">The parents and the child.</param>
    /// <param name="spin">The black hole's spin.</param>
    /// <param name="mode">A parent's ω, and a guess of its A that fixes its harmonic's label.</param>
    /// <param name="doublesOnly">Whether to leave out the second, slower run in double-double where it would
    /// help.</param>
    public static ReferenceRatio Of(
        Channel channel, Spin spin, Func<ModeId, (Complex Omega, Complex A)> mode, bool doublesOnly = false)
    {
        double a = spin.Value;
        (RadialTeukolsky Equation, ExpandedHarmonic Harmonic) Parent(ModeId id)
        {
            (Complex omega, Complex guess) = mode(id);
            var harmonic = ExpandedHarmonic.Near(id.L, id.M, a * omega, guess);
            return (new(a, 2, id.M, omega, harmonic.Lambda), harmonic);
        }

        var (first, second) = (Parent(channel.First), Parent(channel.Second));
        RadialTeukolsky[] parents = [first.Equation, second.Equation];
        Complex omega = parents[0].Omega + parents[1].Omega;
        var harmonic = ExpandedHarmonic.Followed(channel.L, channel.M, a * omega);
        var child = new RadialTeukolsky(a, -2, channel.M, omega, harmonic.Lambda);
        var source = new ClosedFormSource(a, first.Harmonic, second.Harmonic, harmonic);

        // The Wronskian of the child's two solutions is 2iω. A mode's product with itself occurs once, not twice.
        Complex factor = Strain(1 / (2 * Complex.ImaginaryOne * omega), omega)
            / (ParentStrain(parents[0].Omega) * ParentStrain(parents[1].Omega))
            / (channel.First == channel.Second ? 2 : 1);

        ReferenceRatio On<T>(ContourShape shape, bool errorOnly)
            where T : struct, IComplex<T>
        {
            (Complex[] values, double error) = GreenQuadrature<T>.Integrate(source, child, parents, shape, errorOnly);
            return new(Array.ConvertAll(values, value => factor * value), factor.Magnitude * error);
        }

        ContourShape best = Search(child, shape => On<Narrow>(shape, errorOnly: true).Error);
        ReferenceRatio narrow = On<Narrow>(best, errorOnly: false);
        bool isHopeless = narrow.Error * Nodes<Wide>.Precision / Nodes<Narrow>.Precision > Enough;
        return narrow.IsSharp || isHopeless || doublesOnly ? narrow : On<Wide>(best, errorOnly: false);
    }

    /// <summary>In the Kinnersley tetrad Ψ₄ is minus half of the strain's second derivative in time.</summary>
    private static Complex Strain(Complex psi4, Complex omega) => 2 * psi4 / (omega * omega);

    /// <summary>Eq. (46), eq:reconstruction_psi4, far away, where each 𝒟† is 2iω.</summary>
    private static Complex ParentStrain(Complex omega) =>
        Strain(Complex.Pow(2 * Complex.ImaginaryOne * omega, 4) / 32, omega);

    /// <summary>
    /// Descends over a grid of shapes, from one that starts downwards if the child's phase winds fast.
    /// </summary>
    private static ContourShape Search(RadialTeukolsky child, Func<ContourShape, double> error)
    {
        static ContourShape Shape((int Disc, int Start, int Turn) at) =>
            new(Discs[at.Disc], Starts[at.Start], Turns[at.Turn]);
        Dictionary<(int, int, int), double> seen = [];
        double ErrorAt((int Disc, int Start, int Turn) at) =>
            (uint)at.Disc >= Discs.Length || (uint)at.Start >= Starts.Length || (uint)at.Turn >= Turns.Length
                ? double.PositiveInfinity
                : seen.TryGetValue(at, out double known) ? known : seen[at] = error(Shape(at));

        double winding = Math.Sign(child.Omega.Real) * child.Sigma.Real;
        (int Disc, int Start, int Turn) best =
            winding switch { > 6 => (3, 0, 3), > 1.5 => (2, 1, 3), < -1.5 => (2, 3, 2), _ => (2, 2, 2) };
        for (var before = (-1, 0, 0); before != best;)
        {
            before = best;
            foreach ((int disc, int start, int turn) in Moves)
            {
                var next = (best.Disc + disc, best.Start + start, best.Turn + turn);
                best = ErrorAt(best) > Aim && ErrorAt(next) < ErrorAt(best) / 2 ? next : best;
            }
        }

        return Shape(best);
    }
}
