using QnmVerify.Oracles.Reference.Derivation;

namespace QnmVerify.Oracles.Checks.Derivation;

// Section IV.
internal sealed partial class Paper
{
    /// <summary>The source of a single mode, and the paper's A1 to A4.</summary>
    public IEnumerable<Equation> Source()
    {
        var wave = new LinearWave(teukolsky.Point, psiBar, Series.Zero);
        NewmanPenrose one = wave.FirstOrder;
        Series source = wave.SourceOn(wave);
        yield return new("Eq. (53), eq:final_source_from_NR_variables", source,
            Zero.D4[one.AngularOnPsi3[one.Psi3] - one.RadialOnPsi4[one.Psi4] - 3 * one.Lambda * one.Psi2]);

        Series harmonic = angular * teukolsky.Wave;
        (Complex s0, Complex s1, Complex s2) = (harmonic.Value, Ld(2)[harmonic].Value, (Ld(1) * Ld(2))[harmonic].Value);
        Complex[] d = [.. Enumerable.Range(0, 7).Select(k => Dd(2).Pow(k)[radial * teukolsky.Wave].Value)];

        // A term is a product of two powers of D2-dagger on R, over a number and a power of Gamma-bar.
        Complex Sum(Term[] terms) => terms.Aggregate(Complex.Zero, (sum, t) =>
            sum + t.Numerator * d[t.First] * d[t.Second] / (t.Denominator * Complex.Pow(gb.Value, t.Power)));

        (Complex x, Complex y, Complex radius) = (g.Value, gb.Value, r.Value);
        yield return new("Eq. (54), eq:final_source_term", 32 * gb.Pow(4) * sigma / delta.Pow(6) * source,
            Sum(A1(x, y, radius)) * s1 * s1 + Sum(A2(x, y, radius)) * s0 * s2
            + Sum(A3(x, y, radius)) * 3 * ias.Value * s0 * s1 + Sum(A4(x, y)) * Complex.Pow(a * sin.Value * s0, 2));
    }

    private Term[] A1(Complex g, Complex gb, Complex r) =>
    [
        new(0, 0, -45 * g, 2, 7),
        new(0, 1, 3 * (15 * g - gb), 1, 6),
        new(1, 1, 3 * (Erratum(Misprint.A1FirstDerivativeSquared, gb, 2 * gb) - 15 * g), 2, 5),
        new(0, 2, 3 * gb - 42 * g, 2, 5),
        new(0, 3, 6 * g, 1, 4),
        new(1, 2, 3 * (7 * g - gb), 1, 4),
        new(2, 2, 3 * (2 * gb - 13 * g), 8, 3),
        new(1, 3, gb - 12 * g, 2, 3),
        new(0, 4, -(7 * g + 4 * r), 8, 3),
        new(2, 3, 11 * g - gb, 4, 2),
        new(1, 4, 4 * g + r, 4, 2),
        new(0, 5, r, 4, 2),
        new(3, 3, -3 * g, 8, 1),
        new(2, 4, -g, 2, 1),
        new(1, 5, -g, 8, 1),
    ];

    private static Term[] A2(Complex g, Complex gb, Complex r) =>
    [
        new(0, 1, -3, 1, 5),
        new(0, 2, 3 * r, 1, 5),
        new(1, 1, 3, 1, 4),
        new(2, 2, 3 * r, 2, 3),
        new(1, 2, -3 * (2 * r + gb), 2, 4),
        new(0, 3, -3 * g, 2, 4),
        new(1, 3, r + g, 1, 3),
        new(0, 4, 3 * g - gb, 4, 3),
        new(2, 3, -(2 * r + 3 * g), 4, 2),
        new(1, 4, gb - 6 * g, 8, 2),
        new(0, 5, gb - 2 * g, 8, 2),
        new(3, 3, g, 4, 1),
        new(2, 4, 7 * g, 16, 1),
        new(1, 5, g, 4, 1),
        new(0, 6, g, 16, 1),
    ];

    private Term[] A3(Complex g, Complex gb, Complex r) =>
    [
        new(0, 1, 5 * (2 * gb - 3 * g), 1, 7),
        new(1, 1, 15 * g - 11 * gb, 1, 6),
        new(0, 2, 5 * (2 * g - gb), 1, 6),
        new(1, 2, 23 * gb - 34 * g, 2, 5),
        new(0, 3, gb - 6 * g, 2, 5),
        new(2, 2, 3 * (3 * g - 2 * gb), 2, 4),
        new(1, 3, 15 * g - 8 * gb, 3, 4),
        new(0, 4, Erratum(Misprint.A3FourthDerivative, 2 * r, 4 * r) + g, 6, 4),
        new(2, 3, 16 * gb - 29 * g, 12, 3),
        new(1, 4, 4 * gb - 21 * g, 24, 3),
        new(0, 5, -(3 * gb + 2 * r), 24, 3),
        new(3, 3, 3 * g - Erratum(Misprint.A3ThirdDerivativeSquared, 4 * gb, gb), 12, 2),
        new(2, 4, 8 * g - gb, 24, 2),
        new(1, 5, r, 6, 2),
        new(0, 6, 1, 24, 1),
    ];

    private static Term[] A4(Complex g, Complex gb) =>
    [
        new(1, 1, 45 * g - 60 * gb, 2, 7),
        new(1, 2, 42 * gb - 30 * g, 1, 6),
        new(2, 2, 9 * (2 * g - 3 * gb), 2, 5),
        new(1, 3, 9 * (2 * g - 3 * gb), 2, 5),
        new(2, 3, 3 * (5 * gb - 3 * g), 2, 4),
        new(1, 4, 5 * gb - 3 * g, 2, 4),
        new(3, 3, 3 * (g - 2 * gb), 8, 3),
        new(2, 4, g - 2 * gb, 2, 3),
        new(1, 5, g - 2 * gb, 8, 3),
    ];

    private readonly record struct Term(int First, int Second, Complex Numerator, int Denominator, int Power);
}
