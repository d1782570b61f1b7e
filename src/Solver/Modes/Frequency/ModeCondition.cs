using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>A function of the frequency that vanishes at a mode.</summary>
internal abstract class ModeCondition<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>
    /// Fixes the function's settings at the first trial, so that it stays analytic, and evaluates it.
    /// </summary>
    public abstract (T Value, double Error) Start(in RadialEquation<T> equation);

    public abstract (T Value, double Error) Evaluate(in RadialEquation<T> equation);
}
