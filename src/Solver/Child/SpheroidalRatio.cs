using QnmVerify.Solver.Child.IndependentRoutes;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The strain ratio for one spheroidal child, by the method that the options name.</summary>
internal static class SpheroidalRatio
{
    public static Amplitudes Solve(
        SecondOrderSource source, RatioOptions options, WorkBudget budget, SharedParents? shared) =>
        options.Method == RatioMethod.Green
            ? GreenRoute.Solve(source, options.Goal, options.Controls, budget, shared)
            : FromRoute(source, Routes.Solve(options, source, budget));

    /// <summary>
    /// The factor 2/(ω·ω₁·ω₂)² from E to the ratio (Eq. (99), eq:excitation_factor_h_spec), and its error.
    /// </summary>
    public static (Complex Factor, double Error) StrainFactor<T, TLanes>(Coupling<T, TLanes> coupling)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        ModeRoot<T> first = coupling.First.Root, second = coupling.Second.Root;
        T omega = coupling.Equation.Omega, product = omega * first.Omega * second.Omega;
        T factor = 2 / (product * product);
        double relative = 16 * DoubleComplex.Epsilon + 2 * (coupling.Equation.OmegaError / omega.Magnitude
            + first.OmegaError / first.Omega.Magnitude + second.OmegaError / second.Omega.Magnitude);
        return (factor.ToComplex(), relative * factor.Magnitude);
    }

    /// <summary>The ratio from the E that another route found.</summary>
    private static Amplitudes FromRoute(SecondOrderSource source, Amplitudes found)
    {
        (Complex factor, double error) = StrainFactor(source.InDoubles);
        return found.Times(factor, error);
    }
}
