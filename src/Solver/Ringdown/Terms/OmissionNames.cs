namespace QnmVerify.Solver.Ringdown;

/// <summary>The names of the reasons in files and in Python.</summary>
internal static class OmissionNames
{
    public static string Name(this OmissionReason reason) => reason switch
    {
        OmissionReason.BelowThreshold => "below_threshold",
        OmissionReason.BranchCut => "branch_cut",
        OmissionReason.NotConverged => "not_converged",
        _ => "no_ratio",
    };
}
