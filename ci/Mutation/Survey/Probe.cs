using QnmVerify.Solver;

namespace QnmVerify.Mutation;

/// <summary>The kinds of result, each of which rests on those before it.</summary>
internal enum Area
{
    Modes,
    Ratios,
    Interpolants,
    Ringdown,
}

/// <summary>A number that a user can get from the solver, and how far it may move.</summary>
internal readonly record struct Result(string Name, Complex Value, double Tolerance);

/// <summary>One calculation of the survey, with what tells whether it lies in a fault's region.</summary>
internal sealed record Probe(Area Area, ModeId[] Modes, double Spin, Func<CancellationToken, IEnumerable<Result>> Run)
{
    public RatioOptions Options { get; init; } = RatioOptions.Default;

    /// <summary>Whether a fault in this folder and region could show here.</summary>
    public bool Tests(string stage, IEnumerable<Condition> region) =>
        Modes.Any(mode => region.All(condition => condition.IsMet(mode, this))) && stage.Split('/')[0] switch
        {
            "Ringdown" => Area == Area.Ringdown,
            "Interpolation" => Area >= Area.Interpolants,
            "Reconstruction" or "Source" or "Child" => Area == Area.Ratios,
            _ => Area <= Area.Ratios,
        };
}
