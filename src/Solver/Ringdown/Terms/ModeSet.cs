namespace QnmVerify.Solver.Ringdown;

/// <summary>
/// The modes that a user lists, followed by the mirror partners that the list lacks. A partner drives children even
/// where its own amplitude is zero, so the pairs run over both.
/// </summary>
internal sealed class ModeSet
{
    private readonly int[] partner;

    /// <exception cref="OutsideDomainException">There is no mode, or one is repeated or of another field.</exception>
    public ModeSet(IEnumerable<ModeId> listed, bool isSymmetric)
    {
        List<ModeId> ids = [];
        foreach (ModeId id in listed)
        {
            if (id.SpinWeight != -2)
            {
                throw OutsideDomainException.Because($"The strain has spin weight -2, so {id} is not a mode of it.");
            }

            ids.Add(ids.Contains(id) ? throw OutsideDomainException.Because($"The mode {id} is given twice.") : id);
        }

        Listed = ids.Count > 0 ? ids.Count : throw new OutsideDomainException("A ringdown needs at least one mode.");
        ids.AddRange(ids.ConvertAll(id => id.Mirror).FindAll(id => !ids.Contains(id)));
        (Ids, IsSymmetric) = ([.. ids], isSymmetric);
        partner = Array.ConvertAll(Ids, id => ids.IndexOf(id.Mirror));
    }

    public ModeId[] Ids { get; }

    /// <summary>How many of <see cref="Ids"/> the user listed.</summary>
    public int Listed { get; }

    public bool IsSymmetric { get; }

    public static int Parity(int n) => int.IsEvenInteger(n) ? 1 : -1;

    public static string Name(IEnumerable<ModeId> modes) => string.Join(", ", modes.Select(mode => $"({mode})"));

    public int Partner(int mode) => partner[mode];

    /// <summary>Whether the mode can have an amplitude: it is listed, or symmetry gives it one.</summary>
    public bool Rings(int mode) => mode < Listed || IsSymmetric;

    /// <summary>Whether the pair can have children. Two silent modes have none: there is no term in Ã₁Ã₂.</summary>
    public bool Rings(ModePair pair) => Rings(pair.First) || Rings(pair.Second);

    /// <summary>The amplitudes of all the modes, from those of the listed ones.</summary>
    public Complex[] Complete(ReadOnlySpan<Complex> listed)
    {
        var all = new Complex[Ids.Length];
        listed.CopyTo(all);
        for (int mode = Listed; IsSymmetric && mode < all.Length; mode++)
        {
            all[mode] = Reflected(all, mode);
        }

        return all;
    }

    /// <summary>
    /// The factors of direct, mirror1 and mirror2 in a child's amplitude: A₁A₂, Ã₁A₂ and A₁Ã₂. Each parent takes its
    /// own array, so that the same call gives derivatives.
    /// </summary>
    public Parts Weights(ModePair pair, Complex[] first, Complex[] second) => new(
        first[pair.First] * second[pair.Second],
        Reflected(first, pair.First) * second[pair.Second],
        first[pair.First] * Reflected(second, pair.Second));

    public int M(ModePair pair) => Ids[pair.First].M + Ids[pair.Second].M;

    /// <summary>The pair, and its mirror image unless that is the pair itself.</summary>
    public ModePair[] WithImage(ModePair pair) => partner[pair.First] == pair.Second ? [pair] : [pair, Image(pair)];

    /// <summary>Pairs with m₁ + m₂ = |m| that, <see cref="WithImage"/>, are each unordered pair of ±m once.</summary>
    public List<ModePair> Pairs(int m)
    {
        List<ModePair> pairs = [];
        for (int first = 0; first < Ids.Length; first++)
        {
            for (int second = first; second < Ids.Length; second++)
            {
                var pair = new ModePair(first, second);
                if (M(pair) == Math.Abs(m) && (m != 0 || Rank(pair) <= Rank(Image(pair))))
                {
                    pairs.Add(pair);
                }
            }
        }

        return pairs;
    }

    /// <summary>Ã = (−1)^l conj A(partner), which is κA with no division.</summary>
    private Complex Reflected(Complex[] amplitudes, int mode) =>
        Parity(Ids[mode].L) * Complex.Conjugate(amplitudes[partner[mode]]);

    private ModePair Image(ModePair pair) => new(partner[pair.First], partner[pair.Second]);

    private int Rank(ModePair pair) =>
        (Math.Min(pair.First, pair.Second) * Ids.Length) + Math.Max(pair.First, pair.Second);
}
