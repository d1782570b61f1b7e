using QnmVerify.Solver.Numerics;

namespace QnmVerify.Oracles.Checks;

/// <summary>Few ratios need all the digits of the second precision, so its arithmetic is checked by itself.</summary>
internal sealed class DoubleDoubleCheck : Check<int>
{
    private const int Terms = 16;
    private const long Largest = 1L << 52;

    public override string Name => "double-double";

    public override string Statement =>
        "A sum of complex products in double-double arithmetic equals the exact sum in integers to thirty digits. "
        + "A square root and a quotient are undone to as many.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override string Shares =>
        "The sum of two doubles that forms its inputs, and the difference that measures its residual.";

    /// <summary>What is checked. Tests put a faulty one here.</summary>
    public Func<DoubleDoubleComplex[], DoubleDoubleComplex[], DoubleDoubleComplex> Sum { get; init; } = (x, y) =>
    {
        var sum = new DoubleDoubleComplex[1];
        Vectors.SumRows<DoubleDoubleComplex>(x, 1, y, sum);
        return sum[0];
    };

    protected override IEnumerable<int> ChosenCases => [1];

    protected override int QuickCount => 2;

    /// <summary>The case is the seed of the terms.</summary>
    public override Outcome Evaluate(int c)
    {
        var random = new Random(c);

        // Integers of 104 bits fill both halves of a double-double, and are still held exactly.
        BigInteger Draw() => (BigInteger)random.NextInt64(-Largest, Largest) * Largest + random.NextInt64(Largest);
        var left = new DoubleDoubleComplex[Terms];
        var right = new DoubleDoubleComplex[Terms];
        BigInteger re = 0, im = 0;
        for (int n = 0; n < Terms; n++)
        {
            (BigInteger a, BigInteger b, BigInteger x, BigInteger y) = (Draw(), Draw(), Draw(), Draw());
            (left[n], right[n]) = (Nearest(a, b), Nearest(x, y));
            (re, im) = (re + a * x - b * y, im + a * y + b * x);
        }

        DoubleDoubleComplex exact = Nearest(re, im);
        double size = left.Zip(right, (p, q) => (p * q).Magnitude).Sum();
        Outcome Exact(DoubleDoubleComplex found, string what) =>
            new((found - exact).Magnitude / size, 1e-30) { Detail = what };

        DoubleDoubleComplex root = DoubleDoubleComplex.Sqrt(exact);
        return Outcome.Worst(
            Exact(Sum(left, right), "the vector sum"),
            Exact(left.Zip(right, (p, q) => p * q).Aggregate((sum, term) => sum + term), "the plain sum"),
            Exact(root * root, "the square root"),
            Exact(exact / root * root, "the quotient"));
    }

    public override int Generate(Random random) => random.Next(1_000_000);

    private static DoubleDoubleComplex Nearest(BigInteger re, BigInteger im)
    {
        var high = new Complex((double)re, (double)im);
        var low = new Complex((double)(re - (BigInteger)high.Real), (double)(im - (BigInteger)high.Imaginary));
        return DoubleDoubleComplex.From(high) + DoubleDoubleComplex.From(low);
    }
}
