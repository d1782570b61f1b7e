using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Framework;

/// <summary>Draws a channel from a stratum, within what a subject claims.</summary>
internal static class ChannelSampler
{
    private const int MaxDraws = 5000;

    // After this many draws m is left free, since near a = 1 some choices of it leave no case.
    private const int StrictDraws = 30;

    // Limits on the parents' σ₊, which grows without bound as a → 1 unless a mode turns with the horizon. The real
    // part sets how many steps a contour takes, and the imaginary part how many digits its integral cancels.
    private const double MaxWinding = 250;
    private const double MaxOpposedWinding = 8;
    private const double MaxDivergence = 10;

    // The least |Re ω/Im ω| and |ω/ω₁| of a child. Nearer to the cut or its end, a contour takes too many steps.
    private const double NearestToCut = 0.002;
    private const double SlowestChild = 0.12;

    /// <exception cref="SkippedCaseException">The stratum lies outside the claims.</exception>
    /// <exception cref="InvalidOperationException">Our solver has no parents in the stratum.</exception>
    public static ChannelCase NextChannel(this Random random, ChannelStratum stratum, SubjectClaims claims)
    {
        (int Min, int Max) ls = Clip(ChannelStratum.Ls[stratum.LBand], claims.MaxL);
        (int Min, int Max) ns = Clip(ChannelStratum.Ns[stratum.NBand], claims.MaxN);
        (double Min, double Max) spins = Clip(ChannelStratum.Spins[stratum.SpinBand], claims.MaxSpin);
        for (int draw = 0, nearCut = 0; draw < MaxDraws; draw++)
        {
            var spin = new Spin((stratum.HasNegativeSpin ? -1 : 1) * random.NextSize(spins));
            int l = random.Next(ls.Min, ls.Max + 1), sign = stratum.HasNegativeFrequency ? -1 : 1;
            int m = draw < StrictDraws ? random.NextM(stratum.Azimuth, l) : random.Next(-l, l + 1);
            var lead = new ModeId(l, m, random.Next(ns.Min, ns.Max + 1), sign);
            Kinship kinship = stratum.Kinship == Kinship.NearMirror && nearCut >= 2 ? Kinship.Opposed : stratum.Kinship;
            ModeId other = random.NextRelative(lead, kinship, ls, ns, Math.Min(claims.MaxN, Math.Max(1, ns.Max)));
            if (!IsAffordable(lead, other, spin))
            {
                continue;
            }

            if (IsOffCut(lead, other, spin))
            {
                (ModeId first, ModeId second) = stratum.LeadsSecond ? (other, lead) : (lead, other);
                return new(new Channel(first, second, random.NextChild(stratum.Child, first, second)), spin);
            }

            nearCut++;
        }

        throw new InvalidOperationException($"None of {MaxDraws} channels could be drawn from {stratum}.");
    }

    /// <summary>The options that a stratum asks of our own solver.</summary>
    public static RatioOptions NextOptions(this Random random, ChannelStratum stratum)
    {
        Complex Kappa() => stratum.Kappas switch
        {
            0 => 1,
            1 => random.Next(-1, 2),
            _ => new Complex(random.NextReal(-2, 2), random.NextReal(-2, 2)),
        };
        return new RatioOptions { Kappa1 = Kappa(), Kappa2 = Kappa(), Tolerance = stratum.Tolerance };
    }

    /// <summary>Whether both parents exist, and their child is clear of the branch cut.</summary>
    public static bool IsOffCut(ModeId first, ModeId second, Spin spin)
    {
        try
        {
            Complex one = Examinee.Ours.Omega(first, spin), omega = one + Examinee.Ours.Omega(second, spin);
            return Math.Abs(omega.Real) > NearestToCut * -omega.Imaginary
                && omega.Magnitude > SlowestChild * one.Magnitude;
        }
        catch (ConvergenceException) when (Math.Abs(spin.Value) > Spin.MaxMagnitude)
        {
            // Only so near to a = 1 may the solver refuse a parent.
            return false;
        }
    }

    private static (T Min, T Max) Clip<T>((T Min, T Max) band, T largest)
        where T : INumber<T> => band.Min <= largest
        ? (band.Min, T.Min(band.Max, largest))
        : throw new SkippedCaseException("outside the claimed domain");

    /// <summary>Spread evenly in log(a/(1 − a)), with few digits. One draw in five is the band's upper end.</summary>
    private static double NextSize(this Random random, (double Min, double Max) band)
    {
        if (band.Min == band.Max || random.Next(5) == 0)
        {
            return band.Max;
        }

        (double low, double high) = (band.Min / (1 - band.Min), band.Max / (1 - band.Max));
        double odds = low * Math.Pow(high / low, random.NextDouble());
        return Math.Clamp(Math.Round(odds / (1 + odds), 3 + (int)Math.Log10(1 + odds)), band.Min, band.Max);
    }

    private static int NextM(this Random random, Azimuth azimuth, int l) => azimuth switch
    {
        Azimuth.Highest => l,
        Azimuth.Positive => random.Next(1, l),
        Azimuth.Zero => 0,
        Azimuth.Negative => -random.Next(1, l),
        _ => -l,
    };

    private static ModeId NextRelative(
        this Random random, ModeId lead, Kinship kinship, (int Min, int Max) ls, (int Min, int Max) ns, int maxN)
    {
        int Other(int than, int min, int max) =>
            min + ((than - min + random.Next(1, Math.Max(1, max - min + 1))) % (max - min + 1));
        ModeId Any(int minL, int minN, int sign)
        {
            int l = random.Next(minL, ls.Max + 1);
            return new(l, random.Next(-l, l + 1), random.Next(minN, ns.Max + 1), sign);
        }

        return kinship switch
        {
            Kinship.Identical => lead,
            Kinship.OtherOvertone => new(lead.L, lead.M, Other(lead.N, 0, maxN), lead.Sign),
            Kinship.OtherM => new(lead.L, Other(lead.M, -lead.L, lead.L), lead.N, lead.Sign),
            Kinship.Peer => Any(ls.Min, ns.Min, lead.Sign),
            Kinship.Lower => Any(2, 0, lead.Sign),
            Kinship.Opposed => Any(2, 0, -lead.Sign),
            _ => new(lead.L, -lead.M, Other(lead.N, 0, maxN), -lead.Sign),
        };
    }

    private static int NextChild(this Random random, ChildPlace place, ModeId first, ModeId second)
    {
        (int lowest, int sum) = (new Channel(first, second).L, first.L + second.L);
        return Math.Max(lowest, place switch
        {
            ChildPlace.Lowest => lowest,
            ChildPlace.Between => random.Next(Math.Max(lowest, Math.Abs(first.L - second.L)), sum + 1),
            ChildPlace.NearSum => sum + random.Next(-1, 3),
            _ => random.Next(3) == 0 ? random.Next(sum + 3, Channel.MaxChildL + 1) : sum + random.Next(3, 6),
        });
    }

    private static bool IsAffordable(ModeId first, ModeId second, Spin spin)
    {
        (Complex one, Complex two) = (RoughSigma(first, spin), RoughSigma(second, spin));
        Complex sum = one + two;
        return sum.Real <= MaxWinding && (first.Sign == second.Sign
            ? -sum.Imaginary <= MaxDivergence + (0.15 * sum.Real)
            : -sum.Imaginary <= MaxDivergence && Math.Min(one.Real, two.Real) <= MaxOpposedWinding);
    }

    /// <summary>The part of σ₊ that grows as a → 1, known without solving. It is absent for m above 0.75 l.</summary>
    private static Complex RoughSigma(ModeId mode, Spin spin)
    {
        double lag = (0.75 * mode.L) - (mode.M * mode.Sign * Math.Sign(spin.Value));
        return lag <= 0 ? 0
            : new Complex(0.35 * lag, -0.07 * (mode.N + 0.5)) / Math.Sqrt(1 - (spin.Value * spin.Value));
    }
}
