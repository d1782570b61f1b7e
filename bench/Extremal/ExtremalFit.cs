using MathNet.Numerics.LinearAlgebra;

namespace QnmVerify.Bench;

/// <summary>
/// R = R₀ + c₁b + c₂b² + (G + G₁b + G₂b²)·b^(−1/2 − iδ), by linear least squares. δ is not fitted: it is the child's
/// near-horizon exponent, δ² = 7m²/4 − (s + ½)² − A at c = m/2.
/// </summary>
internal sealed class ExtremalFit
{
    private readonly double delta;
    private readonly Complex[] coefficients;

    public ExtremalFit(IEnumerable<ExtremalSample> samples, Func<Parts, Complex> part, double delta)
    {
        this.delta = delta;
        ExtremalSample[] all = [.. samples];
        Matrix<Complex> design = CreateMatrix.DenseOfRowArrays(all.Select(sample => Terms(sample.B)));
        Complex[] values = [.. all.Select(sample => part(sample.Ratio.Values))];
        coefficients = [.. design.QR().Solve(CreateVector.Dense(values))];
        Residual = all.Zip(values, (sample, value) => (At(sample.B) - value).Magnitude).Max();
    }

    /// <summary>R₀.</summary>
    public Complex Centre => coefficients[0];

    /// <summary>G.</summary>
    public Complex Growing => coefficients[3];

    /// <summary>The largest distance of a fitted sample from the fit.</summary>
    public double Residual { get; }

    public static double Delta(int l) =>
        Math.Sqrt(28 - 2.25 - SpheroidalHarmonic.Solve(-2, l, 4, 2).SeparationConstant.Real);

    public Complex At(double b) => Terms(b).Zip(coefficients, Complex.Multiply).Aggregate(Complex.Add);

    private Complex[] Terms(double b)
    {
        Complex wave = Complex.Pow(b, new Complex(-0.5, -delta));
        return [1, b, b * b, wave, b * wave, b * b * wave];
    }
}
