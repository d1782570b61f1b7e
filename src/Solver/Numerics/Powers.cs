namespace QnmVerify.Solver.Numerics;

/// <summary>Integer powers.</summary>
internal static class Powers
{
    public static T Of<T>(T x, int exponent)
        where T : unmanaged, IScalar<T>
    {
        T result = 1;
        T square = exponent < 0 ? 1 / x : x;
        for (int bits = Math.Abs(exponent); bits > 0; bits >>= 1)
        {
            if ((bits & 1) == 1)
            {
                result *= square;
            }

            square *= square;
        }

        return result;
    }

    /// <summary>Fills the span with 1, x, x², and so on.</summary>
    public static void Fill<T>(Span<T> powers, T x)
        where T : unmanaged, IScalar<T>
    {
        // Odd and even powers form two chains, which the processor runs side by side.
        T square = x * x, even = 1, odd = x;
        int k = 0;
        for (; k + 1 < powers.Length; k += 2)
        {
            (powers[k], powers[k + 1]) = (even, odd);
            even *= square;
            odd *= square;
        }

        if (k < powers.Length)
        {
            powers[k] = even;
        }
    }
}
