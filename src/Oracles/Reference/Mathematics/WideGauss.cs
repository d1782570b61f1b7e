namespace QnmVerify.Oracles.Reference;

/// <summary>Gauss–Legendre quadrature on [−1, 1] in 31 digits.</summary>
internal static class WideGauss
{
    /// <summary>The number of nodes. The rule is exact below twice this degree.</summary>
    public const int Order = 112;

    /// <summary>The nodes above 0, from the largest down, with their weights. The others are their negatives.</summary>
    public static IReadOnlyList<(Wide X, Wide Weight)> Half { get; } = [.. Enumerable.Range(0, Order / 2).Select(Node)];

    private static (Wide X, Wide Weight) Node(int i)
    {
        (Wide x, Wide slope) = (Math.Cos(Math.PI * (i + 0.75) / (Order + 0.5)), 0);
        for (int round = 0; round < 6; round++)
        {
            (Wide lower, Wide legendre) = (1, x);
            for (int k = 2; k <= Order; k++)
            {
                (lower, legendre) = (legendre, ((((2 * k) - 1) * (x * legendre)) - ((k - 1) * lower)) / k);
            }

            slope = Order * (lower - (x * legendre)) / (1 - (x * x));
            x -= legendre / slope;
        }

        return (x, 2 / ((1 - (x * x)) * slope * slope));
    }
}
