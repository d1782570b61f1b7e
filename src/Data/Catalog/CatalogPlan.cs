using System.Globalization;
using System.Text.Json.Nodes;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>
/// The work of one catalogue, in the order of its rows: spin by spin, so that the solver's cache holds each spin's
/// modes while they are needed. A shard is an unbroken stretch of it, so shards joined in order are the whole.
/// </summary>
internal sealed class CatalogPlan
{
    // The limits of Domain.IsPromised.
    public const int MaxL = 8;
    public const int MaxN = 3;
    public const double MaxSpin = 0.99;

    private readonly (int MaxL, int MaxN, SpinGrid Spins, Shard Shard) scope;
    private readonly ParentPair[] pairs;

    // The channels of one spin that come before each pair, and at the end all of them.
    private readonly long[] channelsBefore;
    private readonly long firstJob;
    private readonly long endJob;

    private Dictionary<Spin, int>? spinPlaces;
    private Dictionary<ParentPair, int>? pairPlaces;

    /// <exception cref="InputException">A setting is outside the promised domain.</exception>
    public CatalogPlan(CatalogSettings settings)
    {
        var spins = SpinGrid.Parse(settings.Spins);
        var shard = Shard.Of(settings.Shard, settings.ShardCount);
        RequirePromised(settings, spins);
        (scope, Options) = ((settings.MaxL, settings.MaxN, spins, shard), settings.Ratio);
        pairs = ParentPair.UpTo(settings.MaxL, settings.MaxN);
        channelsBefore = new long[pairs.Length + 1];
        for (int i = 0; i < pairs.Length; i++)
        {
            channelsBefore[i + 1] = channelsBefore[i] + pairs[i].ChildCount;
        }

        long channels = channelsBefore[^1] * spins.Count;
        firstJob = FirstJobFrom(channels * (shard.Index - 1) / shard.Count);
        endJob = FirstJobFrom(channels * shard.Index / shard.Count);
    }

    public RatioOptions Options { get; }

    /// <summary>The channels of this shard, those that will be left out included.</summary>
    public long Channels => ChannelsBefore(endJob) - ChannelsBefore(firstJob);

    /// <summary>Everything that decides the rows, as arguments. A run resumes only what has the same.</summary>
    public string Arguments => string.Create(
        CultureInfo.InvariantCulture,
        $"--max-l {scope.MaxL} --max-n {scope.MaxN} --spin {scope.Spins.Text} --shard {scope.Shard} "
        + $"--basis {ChoiceName.Of(Options.Basis)} "
        + $"--kappa {NumberSyntax.Format(Options.Kappa1)} {NumberSyntax.Format(Options.Kappa2)} "
        + $"--tolerance {Options.Tolerance} --method {ChoiceName.Of(Options.Method)}");

    /// <summary>This shard's jobs, after the first <paramref name="skip"/>.</summary>
    public IEnumerable<CatalogJob> Jobs(long skip = 0)
    {
        for (long job = firstJob + skip; job < endJob; job++)
        {
            yield return new CatalogJob(scope.Spins[(int)(job / pairs.Length)], pairs[job % pairs.Length]);
        }
    }

    public void Describe(JsonObject settings)
    {
        settings["max_l"] = scope.MaxL;
        settings["max_n"] = scope.MaxN;
        settings["spin"] = scope.Spins.Text;
        settings["shard"] = scope.Shard.ToString();
    }

    /// <summary>How many channels of the whole catalogue come before this one, or null if it is none of them.</summary>
    public long? PlaceOf(Channel channel, Spin spin)
    {
        spinPlaces ??= Enumerable.Range(0, scope.Spins.Count).DistinctBy(i => scope.Spins[i])
            .ToDictionary(i => scope.Spins[i]);
        pairPlaces ??= Enumerable.Range(0, pairs.Length).ToDictionary(i => pairs[i]);
        return spinPlaces.TryGetValue(spin, out int spinPlace)
            && pairPlaces.TryGetValue(new ParentPair(channel.First, channel.Second), out int pair)
            && Array.IndexOf(pairs[pair].ChildLs, channel.L) is >= 0 and int child
                ? ChannelsBefore(((long)spinPlace * pairs.Length) + pair) + child
                : null;
    }

    private static void RequirePromised(CatalogSettings settings, SpinGrid spins)
    {
        string? fault =
            settings.MaxL is < 2 or > MaxL ? $"--max-l must be from 2 to {MaxL}, not {settings.MaxL}."
            : settings.MaxN is < 0 or > MaxN ? $"--max-n must be from 0 to {MaxN}, not {settings.MaxN}."
            : spins.LargestMagnitude > MaxSpin
                ? FormattableString.Invariant($"|spin| <= {MaxSpin}, and {spins.LargestMagnitude} is outside it.")
                : null;
        if (fault is not null)
        {
            throw new InputException(
                $"A catalogue stays in the promised domain: {fault} The ratio command goes further.");
        }
    }

    private long ChannelsBefore(long job) =>
        (job / pairs.Length * channelsBefore[^1]) + channelsBefore[job % pairs.Length];

    private long FirstJobFrom(long channel)
    {
        (long spin, long within) = Math.DivRem(channel, channelsBefore[^1]);
        int found = Array.BinarySearch(channelsBefore, within);
        return (spin * pairs.Length) + (found >= 0 ? found : ~found);
    }
}
