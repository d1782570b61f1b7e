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

    /// <summary>2^exponent, which <see cref="Math.ScaleB"/> takes several times as long to give.</summary>
    public static double OfTwo(int exponent) => exponent is > -1023 and < 1024
        ? BitConverter.Int64BitsToDouble((exponent + 1023L) << 52)
        : Math.ScaleB(1, exponent);

    /// <summary>Fills the span with 1, x, x², and so on.</summary>
    public static void Fill<T>(Span<T> powers, T x)
        where T : unmanaged, IScalar<T>
    {
        // Odd and even powers form two chains, which the processor runs side by side.
        T square = x * x, power = 1, next = x;
        foreach (ref T entry in powers)
        {
            (entry, power, next) = (power, next, power * square);
        }
    }

    /// <summary>The same for four numbers.</summary>
    public static void Fill<T, TLanes>(Span<TLanes> powers, TLanes x)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        TLanes square = x * x, power = 1, next = x;
        foreach (ref TLanes entry in powers)
        {
            (entry, power, next) = (power, next, power * square);
        }
    }
}
