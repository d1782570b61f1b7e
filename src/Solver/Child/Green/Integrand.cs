using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Child;

/// <summary>What the panels of one integral share.</summary>
/// <param name="Path">The path.</param>
/// <param name="Weight">The adjoint solution v, normalised to 1/r.</param>
/// <param name="Source">The source F.</param>
/// <param name="Refinement">Each level adds nodes.</param>
/// <param name="Budget">The work left.</param>
internal readonly record struct Integrand<T, TLanes>(
    RadialPath Path, PathSolution<T> Weight, PathSource<T, TLanes> Source, int Refinement, WorkBudget Budget)
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>;
