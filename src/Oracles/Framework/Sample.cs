using System.Security.Cryptography;
using System.Text;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Framework;

/// <summary>Draws the inputs that checks share. Reals have few decimals, so that a case can be retyped.</summary>
internal static class Sample
{
    private const int MaxDraws = 1000;

    /// <summary>A number between the bounds, with three decimals.</summary>
    public static double NextReal(this Random random, double min, double max) =>
        Math.Clamp(Math.Round(min + ((max - min) * random.NextDouble()), 3), min, max);

    /// <summary>One of the items.</summary>
    public static T OneOf<T>(this Random random, params T[] items) => items[random.Next(items.Length)];

    /// <summary>A spin between the bounds. One draw in five is a bound itself, where solvers fail first.</summary>
    public static Spin NextSpin(this Random random, double min = -0.99, double max = 0.99) =>
        new(random.Next(5) == 0 ? random.OneOf(min, max) : random.NextReal(min, max));

    /// <summary>A mode with any m and either sign.</summary>
    public static ModeId NextMode(this Random random, int maxL = 8, int maxN = 3)
    {
        int l = random.Next(2, maxL + 1);
        return new ModeId(l, random.Next(-l, l + 1), random.Next(maxN + 1), random.OneOf(1, 1, -1));
    }

    /// <summary>A mode, and a spin of either sign.</summary>
    public static ModeCase NextModeCase(this Random random, int maxL = 8, int maxN = 3, double maxSpin = 0.99) =>
        new(random.NextMode(maxL, maxN), random.NextSpin(-maxSpin, maxSpin));

    /// <summary>Two parents, one of their four lowest children and a spin, in the promised domain.</summary>
    /// <exception cref="InvalidOperationException">No such case turned up within the limits.</exception>
    public static ChannelCase NextPromisedChannel(this Random random, int maxL = 8, int maxN = 3, double maxSpin = 0.99)
    {
        for (int draw = 0; draw < MaxDraws; draw++)
        {
            ModeId first = random.NextMode(maxL, maxN);
            ModeId second = random.Next(8) == 0 ? first : random.NextMode(maxL, maxN);
            Spin spin = random.NextSpin(-maxSpin, maxSpin);
            if (ChannelCase.Promised(first, second, random.Next(4), spin) is { } promised)
            {
                return promised;
            }
        }

        throw new InvalidOperationException($"None of {MaxDraws} random channels is in the promised domain.");
    }

    /// <summary>The random numbers of one generated case. A hash keeps them the same in every process.</summary>
    internal static Random Stream(int seed, string checkName, int index)
    {
        string key = FormattableString.Invariant($"{seed} {checkName} {index}");
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(key));
        return new Random(System.Buffers.Binary.BinaryPrimitives.ReadInt32LittleEndian(hash));
    }
}
