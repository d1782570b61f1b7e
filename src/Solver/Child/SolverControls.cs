using QnmVerify.Solver.Modes;

namespace QnmVerify.Solver.Child;

/// <summary>Overrides of the solver's own choices, with which the checks compute a ratio a second way.</summary>
internal sealed record SolverControls
{
    public static SolverControls Automatic { get; } = new();

    public bool ForceDoubleDouble { get; init; }

    /// <summary>Each level adds nodes in r and θ and shortens the Taylor steps.</summary>
    public int Refinement { get; init; }

    /// <summary>The path to take, or null for the solver's choice.</summary>
    public PathShape? Path { get; init; }

    /// <summary>Continues the child across the imaginary axis of ω, on a path opposite to the sign of Re ω.</summary>
    public bool OtherSideOfCut { get; init; }
}
