using QnmVerify.Solver;

namespace QnmVerify.Oracles.Reference;

/// <summary>Wigner's 3j symbols, summed in exact integers.</summary>
internal static class Wigner
{
    /// <summary>The symbol (j1 j2 j3; m1 m2 m3) by Racah's formula. Exactly 0 where it vanishes.</summary>
    public static double ThreeJ(int j1, int j2, int j3, int m1, int m2, int m3)
    {
        if (m1 + m2 + m3 != 0 || j3 < Math.Abs(j1 - j2) || j3 > j1 + j2
            || Math.Abs(m1) > j1 || Math.Abs(m2) > j2 || Math.Abs(m3) > j3)
        {
            return 0;
        }

        // Racah's sum, multiplied by three factorials so that its terms are products of binomials.
        (int a, int b, int c) = (j1 + j2 - j3, j1 - j2 + j3, j2 + j3 - j1);
        BigInteger sum = 0;
        for (int k = 0; k <= a; k++)
        {
            sum += Parity(k) * Binomial(a, k) * Binomial(b, j1 - m1 - k) * Binomial(c, j2 + m2 - k);
        }

        BigInteger numerator = sum * sum * Factorials(j1 + m1, j1 - m1, j2 + m2, j2 - m2, j3 + m3, j3 - m3);
        BigInteger denominator = Factorials(a, b, c, j1 + j2 + j3 + 1);
        int shift = 64 + (int)(denominator.GetBitLength() - numerator.GetBitLength());
        double square = Math.ScaleB((double)((numerator << shift) / denominator), -shift);
        return Parity(j1 - j2 - m3) * sum.Sign * Math.Sqrt(square);
    }

    /// <summary>The factor that carries a Schwarzschild ratio's dependence on m1 and m2.</summary>
    public static double Coupling(Channel c) => Parity(c.M) * (c.HasIdenticalParents ? 0.5 : 1)
        * ThreeJ(c.L, c.First.L, c.Second.L, -c.M, c.First.M, c.Second.M);

    /// <summary>(-1) to the power n.</summary>
    public static int Parity(int n) => int.IsEvenInteger(n) ? 1 : -1;

    /// <summary>The binomial coefficient, or 0 where k is outside 0 to n.</summary>
    public static BigInteger Binomial(int n, int k) => k < 0 || k > n ? 0 : Factorials(n) / Factorials(k, n - k);

    /// <summary>The product of the factorials of the arguments.</summary>
    public static BigInteger Factorials(params ReadOnlySpan<int> arguments)
    {
        BigInteger product = 1;
        foreach (int n in arguments)
        {
            for (int factor = 2; factor <= n; factor++)
            {
                product *= factor;
            }
        }

        return product;
    }
}
