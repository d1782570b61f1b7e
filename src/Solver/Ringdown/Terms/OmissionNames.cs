namespace QnmVerify.Solver.Ringdown;

/// <summary>What is left out, in words.</summary>
internal static class OmissionNames
{
    private const int MostNamed = 3;

    /// <summary>The name in files and in Python.</summary>
    public static string Name(this OmissionReason reason) => reason switch
    {
        OmissionReason.BelowThreshold => "below_threshold",
        OmissionReason.BranchCut => "branch_cut",
        OmissionReason.NotConverged => "not_converged",
        _ => "no_ratio",
    };

    /// <summary>A sentence for each kind of child that should be in the model and is not.</summary>
    public static IEnumerable<string> Shortfalls(IEnumerable<OmittedChild> leftOut) =>
        leftOut.Where(child => child.Reason is OmissionReason.NotConverged or OmissionReason.NoRatio)
            .GroupBy(child => child.Reason).Select(Describe);

    /// <summary>Names the first few of children that are left out for one reason, and the reason.</summary>
    public static string Describe(IEnumerable<OmittedChild> children)
    {
        OmittedChild[] all = [.. children];
        string more = all.Length > MostNamed ? FormattableString.Invariant($" and {all.Length - MostNamed} more") : "";
        string why = all[0].Reason == OmissionReason.NotConverged ? "the ratio did not converge" : all[0].Detail;
        return $"Left out are the children {string.Join(", ", all.Take(MostNamed))}{more}: {why}.";
    }
}
