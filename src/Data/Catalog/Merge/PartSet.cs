using System.Globalization;
using QnmVerify.Data.Files;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>The parts of one catalogue in the order of their rows, and the plan of the whole.</summary>
/// <param name="Plan">The unsharded catalogue.</param>
/// <param name="Parts">Those that have rows.</param>
/// <param name="ToolVersion">The version that computed them.</param>
/// <param name="NotComputed">How many rows the solver may have failed to give.</param>
internal sealed record PartSet(CatalogPlan Plan, CatalogPart[] Parts, string ToolVersion, long NotComputed)
{
    /// <exception cref="InputException">A part is missing, doubled or of another catalogue.</exception>
    public static PartSet Open(
        IReadOnlyList<string> names, CatalogSettings? given, Action<string> tell, CancellationToken cancellation)
    {
        RequireEachOnce(names);
        CatalogPart[] parts =
        [
            .. names.Select(name => cancellation.IsCancellationRequested
                ? throw new OperationCanceledException(cancellation)
                : new CatalogPart(name)),
        ];
        CatalogPart[] described = [.. parts.Where(part => part.Settings is not null)];
        CatalogPart[] filled = [.. parts.Where(part => part.First is not null)];
        RequireAlike(described, part => $"{Scope(part.Settings!)}, version {part.ToolVersion}");
        RequireAlike(described, part => $"{part.Settings!.ShardCount} shards");
        RequireAlike(filled, part => Weights(part.First!.Apply(RatioOptions.Default)));
        RequireEachShard(described, parts.Length);
        if (given is not null && described is [{ Settings: { } recorded } first, ..] && Scope(given) != Scope(recorded))
        {
            throw new InputException($"'{first.Name}' was computed with {Scope(recorded)}, not {Scope(given)}.");
        }

        CatalogSettings settings = described.FirstOrDefault()?.Settings ?? given ?? RowSurvey.Infer(filled, tell);
        var plan = new CatalogPlan(settings with
        {
            Shard = 1,
            ShardCount = 1,
            Ratio = filled.FirstOrDefault()?.First!.Apply(settings.Ratio) ?? settings.Ratio,
        });

        // Only the other methods refuse channels of the promised domain, and CSV does not count those.
        bool isCounted = described.Length == parts.Length || settings.Ratio.Method == RatioMethod.Green;
        return new PartSet(
            plan,
            [.. filled.OrderBy(part => described.Length == parts.Length ? part.Settings!.Shard : Place(part, plan))],
            described.FirstOrDefault()?.ToolVersion ?? Product.Version,
            isCounted ? described.Sum(part => part.NotComputed) : long.MaxValue);
    }

    private static long Place(CatalogPart part, CatalogPlan plan) =>
        plan.PlaceOf(part.First!.Row.Channel, part.First.Row.Spin)
        ?? throw new InputException($"'{part.Name}' is of another catalogue: it holds {part.First.Row.Label}.");

    private static string Scope(CatalogSettings settings) => string.Create(
        CultureInfo.InvariantCulture,
        $"--max-l {settings.MaxL} --max-n {settings.MaxN} --spin {settings.Spins} "
        + $"--tolerance {settings.Ratio.Tolerance} --method {ChoiceName.Of(settings.Ratio.Method)}");

    private static string Weights(RatioOptions options) => $"--basis {ChoiceName.Of(options.Basis)} "
        + $"--kappa {NumberSyntax.Format(options.Kappa1)} {NumberSyntax.Format(options.Kappa2)}";

    private static void RequireEachOnce(IReadOnlyList<string> names)
    {
        if (names.Count == 0)
        {
            throw new InputException("There is no part to merge.");
        }

        if (names.GroupBy(name => RealFile.Of(name).Path).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException($"'{twice.Last()}' is doubled: it is given twice.");
        }
    }

    /// <summary>Names a part that differs from the most others.</summary>
    private static void RequireAlike(CatalogPart[] parts, Func<CatalogPart, string> trait)
    {
        if (parts.GroupBy(trait).OrderByDescending(alike => alike.Count()).ToArray() is [var most, var other, ..])
        {
            throw new InputException(
                $"'{other.First().Name}' is of another catalogue: it has {other.Key}, "
                + $"and '{most.First().Name}' has {most.Key}.");
        }
    }

    private static void RequireEachShard(CatalogPart[] described, int given)
    {
        if (described is not [{ Settings.ShardCount: int count }, ..])
        {
            return;
        }

        var byShard = described.ToLookup(part => part.Settings!.Shard);
        if (byShard.FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException(
                $"Shard {twice.Key}/{count} is doubled: it is in '{twice.First().Name}' and in '{twice.Last().Name}'.");
        }

        // Among parts in CSV, the rows will show which is missing.
        int[] missing = [.. Enumerable.Range(1, count).Where(shard => !byShard.Contains(shard))];
        if (missing.Length > 0 && described.Length == given)
        {
            string list = string.Join(", ", missing.Take(20).Select(shard => $"{shard}/{count}"));
            throw new InputException(missing.Length == 1
                ? $"Shard {list} is missing."
                : $"{missing.Length} shards are missing: {list}{(missing.Length > 20 ? " and more" : "")}.");
        }
    }
}
