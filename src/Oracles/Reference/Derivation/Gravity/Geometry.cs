using static QnmVerify.Oracles.Reference.Derivation.Perturbed;

namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>
/// The connection and curvature of any metric in a null tetrad, to first order in a perturbation. The connection comes
/// from the tetrad's commutators and the curvature from the Ricci identity; no formula here knows about Kerr.
/// </summary>
internal sealed class Geometry
{
    /// <summary>The tetrad indices.</summary>
    public const int L = 0, N = 1, M = 2, MBar = 3;

    private readonly Perturbed[,,] rotation = new Perturbed[4, 4, 4];

    /// <param name="metric">g_(mu nu).</param>
    /// <param name="tetrad">e_a^mu.</param>
    public Geometry(Perturbed[,] metric, Perturbed[,] tetrad)
    {
        Metric = metric;
        Tetrad = tetrad;
        Forms = Matrix((a, mu) => Sum(nu => metric[mu, nu] * tetrad[a, nu]));

        // commutator[c, a, b] = e_c . [e_a, e_b]
        var commutator = new Perturbed[4, 4, 4];
        for (int a = 0; a < 4; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                Perturbed[] bracket = [.. Enumerable.Range(0, 4).Select(mu =>
                    a == b ? Zero : Along(a, tetrad[b, mu]) - Along(b, tetrad[a, mu]))];
                for (int c = 0; c < 4; c++)
                {
                    commutator[c, a, b] = Sum(mu => Forms[c, mu] * bracket[mu]);
                    commutator[c, b, a] = -1 * commutator[c, a, b];
                }
            }
        }

        // No torsion and a constant tetrad metric: 24 equations, which this combination solves.
        for (int index = 0; index < 64; index++)
        {
            (int c, int a, int b) = (index / 16, index / 4 % 4, index % 4);
            rotation[c, a, b] = c == a ? Zero : 0.5 * (commutator[a, c, b] + commutator[b, c, a] - commutator[c, a, b]);
        }
    }

    public Perturbed[,] Metric { get; }

    public Perturbed[,] Tetrad { get; }

    /// <summary>The tetrad with its coordinate index lowered.</summary>
    public Perturbed[,] Forms { get; }

    public static Perturbed[,] Matrix(Func<int, int, Perturbed> entry)
    {
        var matrix = new Perturbed[4, 4];
        for (int index = 0; index < 16; index++)
        {
            matrix[index / 4, index % 4] = entry(index / 4, index % 4);
        }

        return matrix;
    }

    /// <summary>Contracts two tetrad indices, with l.n = 1 and m.m-bar = -1.</summary>
    public static Perturbed Contract(Func<int, int, Perturbed> term) =>
        term(L, N) + term(N, L) - term(M, MBar) - term(MBar, M);

    /// <summary>e_a . e_b, as the metric has it.</summary>
    public Perturbed Product(int a, int b) => Sum(mu => Forms[a, mu] * Tetrad[b, mu]);

    /// <summary>The derivative of a scalar along e_a.</summary>
    public Perturbed Along(int a, Perturbed field) => Sum(mu => Tetrad[a, mu] * field.Derivative((Axis)mu));

    /// <summary>The Ricci rotation coefficient e_c . (the derivative of e_a along e_b).</summary>
    public Perturbed Rotation(int c, int a, int b) => rotation[c, a, b];

    /// <summary>R_abcd by the Ricci identity, in Chandrasekhar's convention.</summary>
    public Perturbed Riemann(int a, int b, int c, int d) => a == b || c == d
        ? Zero
        : Along(c, rotation[a, b, d]) - Along(d, rotation[a, b, c]) + Contract((f, g) =>
            rotation[a, f, c] * rotation[g, b, d]
            - rotation[a, f, d] * rotation[g, b, c]
            - rotation[a, b, f] * (rotation[g, d, c] - rotation[g, c, d]));

    public Perturbed Ricci(int b, int d) => Contract((a, c) => Riemann(a, b, c, d));
}
