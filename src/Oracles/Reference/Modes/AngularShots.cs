namespace QnmVerify.Oracles.Reference;

/// <summary>
/// The solutions of the spheroidal equation that are regular at each pole. With x = cos θ, they are written
/// S = (1 − x)^(|m+s|/2) (1 + x)^(|m−s|/2) e^(cx) u, and u is analytic.
/// </summary>
internal sealed class AngularShots<T>(int s, int m, T c, T eigenvalue)
    where T : struct, IComplex<T>
{
    /// <summary>The equation in z = x − 1 for the north pole (1), or in z = −x − 1 for the south pole (−1).</summary>
    public ConfluentHeun<T> Equation(int pole)
    {
        (T turned, int order, int lowest) = (pole * c, Math.Abs((pole * m) + s), Math.Max(Math.Abs(m), Math.Abs(s)));
        T constant = eigenvalue + ((s * (s + 1)) - (lowest * (lowest + 1)));
        return new ConfluentHeun<T>(
            D: 2,
            B0: 2 * (order + 1),
            B1: (4 * turned) + (2 * (lowest + 1)),
            B2: 2 * turned,
            C0: (turned * ((2 * (order + 1 + s)) - turned)) - constant,
            C1: 2 * (lowest + 1 + s) * turned);
    }

    /// <summary>u and its slope in z, with u = 1 at the pole.</summary>
    public Local<T> From(int pole, double z, double stride = 1)
    {
        ConfluentHeun<T> equation = Equation(pole);
        double reach = Math.Min(0.6, 2 * (equation.B0.Size + 3) / (1 + equation.C0.Size + equation.B1.Size));
        for (; reach > 1e-6; reach /= 2)
        {
            if (equation.Regular(Math.Max(z, -reach * stride)) is { } start)
            {
                return equation.Carry(start, z, stride);
            }
        }

        return new Local<T>(z, double.NaN, double.NaN);
    }

    /// <summary>The Wronskian of the two shots at the equator, which vanishes at an eigenvalue.</summary>
    public T Wronskian(double stride = 1)
    {
        (Local<T> north, Local<T> south) = (From(1, -1, stride), From(-1, -1, stride));
        return (north.Slope * south.Value) + (south.Slope * north.Value);
    }
}
