using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver;

/// <summary>
/// A spin-weighted spheroidal harmonic S = Σ b_l′ sY_l′m at a complex c = aω, with Σ|b|² = 1 and b_l real and positive.
/// </summary>
public sealed class SpheroidalHarmonic
{
    private const double MaxC = 100;
    private const int MaxSteps = 8;
    private const double WantedError = 1e-13;

    private SpheroidalHarmonic(int l, SpheroidalExpansion<DoubleComplex> expansion) =>
        (L, Expansion) = (l, expansion);

    /// <summary>The spin weight s.</summary>
    public int SpinWeight => Expansion.S;

    /// <summary>The polar index.</summary>
    public int L { get; }

    /// <summary>The azimuthal index.</summary>
    public int M => Expansion.M;

    /// <summary>The oblateness c = aω.</summary>
    public Complex C => Expansion.C.ToComplex();

    /// <summary>The separation constant A, which is (l − s)(l + s + 1) at c = 0.</summary>
    public Complex SeparationConstant => Expansion.Eigenvalue.ToComplex();

    /// <summary>A tested estimate of the absolute error of the separation constant and of each coefficient.</summary>
    public double Error => Math.Max(
        Expansion.EigenvalueError + DoubleComplex.Epsilon * Expansion.Eigenvalue.Magnitude, Expansion.Error);

    /// <summary>The lowest l′ of the expansion, max(|s|, |m|).</summary>
    public int MinL => Expansion.MinL;

    /// <summary>The highest l′ of the expansion. Later coefficients are below the rounding error.</summary>
    public int MaxL => Expansion.MaxL;

    internal SpheroidalExpansion<DoubleComplex> Expansion { get; }

    /// <summary>Computes the harmonic whose l is followed continuously along the straight line from c = 0.</summary>
    /// <param name="s">The spin weight.</param>
    /// <param name="l">The polar index, from max(|s|, |m|) to 200.</param>
    /// <param name="m">The azimuthal index.</param>
    /// <param name="c">aω, with |c| at most 100.</param>
    /// <exception cref="OutsideDomainException">An argument is out of its range.</exception>
    /// <exception cref="ConvergenceException">The line runs into a point where two harmonics merge.</exception>
    public static SpheroidalHarmonic Solve(int s, int l, int m, Complex c)
    {
        SphericalHarmonic.RequireIndices(s, l, m);
        return c.Magnitude <= MaxC
            ? Near(s, l, m, c, 0, SpheroidalLabel.Follow(s, l, m, c))
            : throw OutsideDomainException.Because($"A harmonic needs |c| <= {MaxC}, but c is {c}.");
    }

    /// <summary>The coefficient b_l′ of the spherical harmonic with this l′.</summary>
    /// <param name="l">The index l′. Outside <see cref="MinL"/> to <see cref="MaxL"/> the result is zero.</param>
    public Complex Coefficient(int l) => Expansion.Coefficient(l).ToComplex();

    /// <summary>The harmonic at φ = 0.</summary>
    /// <param name="theta">The polar angle, from 0 to π.</param>
    /// <exception cref="OutsideDomainException">The angle is out of its range.</exception>
    public Complex Evaluate(double theta) => Ladder(theta, 0);

    /// <summary>
    /// The harmonic after Chandrasekhar's operators: ℒ†₋ₛ₋₁ℒ†₋ₛ S for two steps, and ℒₛ₋₁ℒₛ S for minus two.
    /// </summary>
    /// <param name="theta">The polar angle, from 0 to π.</param>
    /// <param name="steps">The change in spin weight, from −8 to 8.</param>
    /// <exception cref="OutsideDomainException">An argument is out of its range.</exception>
    public Complex Ladder(double theta, int steps) =>
        steps is >= -MaxSteps and <= MaxSteps
            ? Expansion.At<ComplexLanes>(theta, steps).ToComplex() * SphericalHarmonic.AzimuthalNormalisation
            : throw OutsideDomainException.Because($"A ladder has at most {MaxSteps} steps, but {steps} were asked.");

    /// <summary>The harmonic with about this separation constant, in double-double if doubles lose digits.</summary>
    internal static SpheroidalHarmonic Near(int s, int l, int m, Complex c, double cError, Complex eigenvalue)
    {
        var expansion = SpheroidalExpansion<DoubleComplex>.Near(
            s, l, m, DoubleComplex.From(c), cError, DoubleComplex.From(eigenvalue));
        if (expansion.Error > WantedError)
        {
            var fine = SpheroidalExpansion<DoubleDoubleComplex>.Near(
                s, l, m, DoubleDoubleComplex.From(c), cError, DoubleDoubleComplex.From(eigenvalue));
            expansion = expansion with
            {
                Eigenvalue = Rounded(fine.Eigenvalue),
                EigenvalueError = fine.EigenvalueError + DoubleComplex.Epsilon * fine.Eigenvalue.Magnitude,
                Coefficients =
                    Arena.Heap.Copy<DoubleComplex>([.. fine.Coefficients.Span.ToArray().Select(Rounded)]),
                Error = fine.Error + DoubleComplex.Epsilon,
            };
        }

        return new SpheroidalHarmonic(l, expansion);

        static DoubleComplex Rounded(DoubleDoubleComplex x) => x.Round<DoubleComplex>();
    }
}
