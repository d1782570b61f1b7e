using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>Polar angles, a multiple of four, held as the trigonometric values that the harmonics need.</summary>
internal sealed class PolarAngles<T>
    where T : unmanaged, IScalar<T>
{
    private PolarAngles(T[] cos, T[] sinHalf, T[] cosHalf)
    {
        (Cos, SinHalf, CosHalf, Sin) = (cos, sinHalf, cosHalf, new T[cos.Length]);
        for (int j = 0; j < cos.Length; j++)
        {
            Sin[j] = 2 * sinHalf[j] * cosHalf[j];
        }
    }

    public int Count => Cos.Length;

    public T[] Cos { get; }

    public T[] Sin { get; }

    public T[] SinHalf { get; }

    public T[] CosHalf { get; }

    /// <summary>The angles with these cosines.</summary>
    public static PolarAngles<T> FromCosines(T[] cos) =>
        new(cos, Array.ConvertAll(cos, z => T.Sqrt(0.5 * (1 - z))), Array.ConvertAll(cos, z => T.Sqrt(0.5 * (1 + z))));

    /// <summary>θ and π − θ, each twice: like the Gauss nodes, a list that a reflection reverses.</summary>
    public static PolarAngles<T> WithReflection(double theta)
    {
        if (!(theta is >= 0 and <= Math.PI))
        {
            throw OutsideDomainException.Because($"The polar angle must be from 0 to pi, but it is {theta}.");
        }

        (double sinHalf, double cosHalf) = Math.SinCos(theta / 2);
        double cos = Math.Cos(theta);
        return new([cos, cos, -cos, -cos], [sinHalf, sinHalf, cosHalf, cosHalf], [cosHalf, cosHalf, sinHalf, sinHalf]);
    }
}
