using System.Text.Json.Nodes;
using QnmVerify.Data.Sweeps;

namespace QnmVerify.Data.Catalog;

/// <summary>Counts the channels that have no row, by reason. With the rows they make up every ordered pair's.</summary>
internal sealed class LeftOut
{
    public const string NotComputed = "not_computed";

    private long exchanged;
    private long mirrored;
    private long onBranchCut;
    private long nearAxis;
    private long notComputed;

    public Dictionary<string, long> Counts => Reasons.ToDictionary(reason => reason.Key, reason => reason.Count);

    private (string Key, long Count, string Reason)[] Reasons =>
    [
        ("exchanged_parents", exchanged, "the same channel with its parents exchanged"),
        ("mirror_image", mirrored, "the mirror image of another channel"),
        ("on_branch_cut", onBranchCut, "the child has Re omega = 0, on the branch cut"),
        ("near_imaginary_axis", nearAxis, "the child has |Re omega| <= |Im omega|/4, outside the promised domain"),
        (NotComputed, notComputed, "the solver gave no number"),
    ];

    public void Count(JobResult result)
    {
        ParentPair pair = result.Job.Pair;
        exchanged += pair.ChildCount * pair.Exchanges;
        mirrored += pair.ChildCount * pair.MirrorImages;
        onBranchCut += result.Exclusion == Exclusion.OnBranchCut ? pair.ChildCount : 0;
        nearAxis += result.Exclusion == Exclusion.NearImaginaryAxis ? pair.ChildCount : 0;
        notComputed += result.Attempts.Count(attempt => attempt is LostRow);
    }

    public JsonObject ToTrailer() => new()
    {
        ["left_out"] = new JsonObject(Reasons.Select(r => KeyValuePair.Create(r.Key, (JsonNode?)r.Count))),
    };

    public void Report(Action<string> tell)
    {
        foreach (var (_, count, reason) in Reasons.Where(reason => reason.Count > 0))
        {
            tell($"Left out {count}: {reason}.");
        }
    }
}
