using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>A mode, and the range of spins in which one case of it is drawn.</summary>
internal readonly record struct SurveySlot(ModeId Mode, double From, double To)
{
    public ModeCase Draw(Random random) => new(Mode, new Spin(From == To ? From : random.NextReal(From, To) + 0.0));
}

/// <summary>
/// The modes at which a subject is compared with us. Most codes follow each label from a = 0 and pay for that once, so
/// a quick survey has few labels, each at many spins and in each of its four images under the symmetries.
/// </summary>
internal sealed class ModeSurvey
{
    private const int LabelBudget = 200;

    private static readonly double[] Bands = [0.001, 0.5, 0.85, 0.98];
    private static readonly double[] NearOne = [0.99, 0.999, 0.9999, 0.99999];

    private readonly int maxL;
    private readonly int maxN;
    private readonly double maxSpin;

    public ModeSurvey(SubjectClaims claims)
    {
        (maxL, maxN) = (Math.Min(claims.MaxL, ModeId.MaxL), Math.Min(claims.MaxN, ModeId.MaxOvertone));
        maxSpin = Math.Min(claims.MaxSpin, Spin.Limit);
        int wholeUpTo = Enumerable.Range(2, maxL - 1).Last(l => l == 2 || LabelCount(l) <= LabelBudget);
        var byQuick = (
            from l in Enumerable.Range(2, maxL - 1)
            from n in Enumerable.Range(0, maxN + 1)
            from m in Enumerable.Range(-l, (2 * l) + 1).Reverse()
            select new ModeId(l, m, n)).ToLookup(mode => mode.L <= wholeUpTo || IsSampled(mode));
        Quick = [.. byQuick[true].Concat(OtherFields()).SelectMany(Slots)];
        Thorough = [.. Quick, .. byQuick[false].SelectMany(Slots), .. Quick.Where(slot => slot.From != slot.To)];
    }

    public IReadOnlyList<SurveySlot> Quick { get; }

    /// <summary>The quick survey, then every other gravitational label, then new spins for the quick one.</summary>
    public IReadOnlyList<SurveySlot> Thorough { get; }

    /// <summary>For each l and n, one m &gt; 0 and one m ≤ 0, which move inwards from ±l as n grows.</summary>
    private static bool IsSampled(ModeId mode) =>
        mode.M == mode.L - (mode.N % mode.L) || mode.M == (mode.N % (mode.L + 1)) - mode.L;

    private int LabelCount(int wholeUpTo) =>
        (maxN + 1) * (((wholeUpTo + 1) * (wholeUpTo + 1)) - 4 + (2 * (maxL - wholeUpTo)));

    private IEnumerable<ModeId> OtherFields() =>
        from s in (int[])[0, -1, 1, 2]
        let lowest = Math.Abs(s)
        from mode in (ModeId[])
        [
            new(lowest, lowest, 0, 1, s),
            new(2, -1, Math.Min(maxN, 1), 1, s),
            new(maxL, 1, maxN, 1, s),
        ]
        select mode;

    private IEnumerable<SurveySlot> Slots(ModeId mode, int index)
    {
        yield return new(mode, 0, 0);
        foreach ((double from, double to) in Bands.Zip(Bands.Skip(1)).Where(band => band.First < maxSpin))
        {
            yield return new(mode, from, Math.Min(to, maxSpin));
        }

        foreach (double spin in NearOne.Where(spin => spin < maxSpin).Append(maxSpin).Where(spin => spin > 0))
        {
            yield return new(mode, spin, spin);
        }

        // The same sequence as a mirror mode, at negative spin, and both. They take turns at the highest spins.
        var turned = new ModeId(mode.L, -mode.M, mode.N, 1, mode.SpinWeight);
        foreach ((int turn, ModeId image) in ((ModeId[])[mode.Mirror, turned, turned.Mirror]).Index())
        {
            double lowest = (index + turn) % 3 == 0 ? 0.9 * maxSpin : 0;
            yield return turn == 0 ? new(image, lowest, maxSpin) : new(image, -maxSpin, -lowest);
        }
    }
}
