using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

/// <summary>
/// A subject's harmonic as a Fourier series in θ, which gives its derivatives from its values alone. It is a cosine
/// series when m + s is even, and a sine series when it is odd.
/// </summary>
internal sealed class SampledHarmonic
{
    private readonly AngularTeukolsky equation;
    private readonly double phase;
    private readonly Complex[] amplitudes;

    /// <summary>Asks for the harmonic at enough angles for its l and c.</summary>
    public SampledHarmonic(int l, AngularTeukolsky equation, Func<double[], HarmonicAnswer> ask)
    {
        int count = l + 24 + (int)(2 * equation.C.Magnitude);
        double[] angles = [.. Enumerable.Range(0, count).Select(j => Math.PI * (j + 0.5) / count)];
        HarmonicAnswer answer = ask(angles);
        IReadOnlyList<Complex> values = Examinee.Need(answer.Values, "harmonic values");
        (this.equation, A, Largest) = (equation, answer.A, values.Max(value => value.Magnitude));
        phase = int.IsEvenInteger(equation.M + equation.S) ? 0 : Math.PI / 2;
        amplitudes = new Complex[count];
        for (int k = 0; k < count; k++)
        {
            for (int j = 0; j < count; j++)
            {
                amplitudes[k] += (k == 0 ? 1.0 : 2.0) / count * values[j]
                    * double.CosPi((k * (j + 0.5) / count % 2) - (phase / Math.PI));
            }
        }
    }

    /// <summary>The separation constant, if the subject gave it with the harmonic.</summary>
    public Complex? A { get; }

    /// <summary>The harmonic's largest size, to which errors are relative.</summary>
    public double Largest { get; }

    public Complex Value(double theta) => Derivative(theta, 0);

    public Complex Derivative(double theta, int order)
    {
        Complex sum = 0;
        for (int k = 0; k < amplitudes.Length; k++)
        {
            sum += Math.Pow(k, order) * amplitudes[k] * Math.Cos((k * theta) - phase + (order * Math.PI / 2));
        }

        return sum;
    }

    /// <summary>The solution of the angular equation that has this harmonic's value and slope at an angle.</summary>
    public PowerSeries Expand(Complex eigenvalue, double theta) =>
        equation.Expand(eigenvalue, theta, (Value(theta), Derivative(theta, 1)));

    /// <summary>The factor that gives the harmonic unit norm and a positive overlap with sY_lm.</summary>
    public Complex ToOurNormalisation(int l)
    {
        Complex[] values = Sphere.Tabulate(Value);
        Complex overlap = Sphere.Coefficient(values, equation.S, l, equation.M);
        double norm = Math.Sqrt(Sphere.Integrate(i => values[i] * Complex.Conjugate(values[i])).Real);
        return overlap.Magnitude / (overlap * norm);
    }
}
