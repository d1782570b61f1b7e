using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>Chooses between the continued fraction and the Wronskian, for a mode with Re ω &gt; 0 and s ≤ 0.</summary>
internal static class RootFinder
{
    // Once the fraction has failed with a larger |σ₊|, it only gets worse.
    private const double LargeSigma = 20;

    // With more rows than this, the Wronskian in doubles is quicker than the fraction in double-double.
    private const int LongFraction = 500;

    /// <summary>The root by the condition that found the guess, or null.</summary>
    public static ModeRoot<T>? AsBefore<T>(ModeId id, double a, in ModeGuess guess)
        where T : unmanaged, IScalar<T>
    {
        using var search = new ModeSearch<T>(id, a, guess);
        return search.Run(
            guess.Shape is { } shape
                ? new WronskianCondition<T>(shape)
                : new ContinuedFraction<T>(guess.Depth, guess.Inversion));
    }

    /// <summary>The first root in double-double whose error is as small as wanted, or else the best.</summary>
    public static ModeRoot<DoubleDoubleComplex>? Finest(ModeId id, double a, ModeGuess guess, double wantedError)
    {
        ModeRoot<DoubleDoubleComplex>? best = AsBefore<DoubleDoubleComplex>(id, a, guess);
        foreach (int shape in MatchingPath.ShapesToTry(() => best is not null))
        {
            if (best?.OmegaError <= wantedError)
            {
                break;
            }

            if (shape != guess.Shape && AsBefore<DoubleDoubleComplex>(id, a, guess with { Shape = shape }) is { } found
                && !(best?.OmegaError < found.OmegaError))
            {
                best = found;
            }
        }

        return best;
    }

    /// <summary>
    /// The root to within this error by the cheapest condition that reaches it, as a guess for nearby spins.
    /// </summary>
    public static ModeGuess? Cheapest(ModeId id, double a, ModeGuess guess, double wantedError)
    {
        var equation = new RadialEquation<DoubleComplex>(0, new(a), id.M, DoubleComplex.From(guess.Omega), 0);
        if (guess.Shape is null || equation.Sigma.Magnitude < LargeSigma)
        {
            ModeGuess plain = guess with { Shape = null };
            (ModeGuess? found, bool strayed) = ByFraction<DoubleComplex>(id, a, plain, wantedError);
            if (found is null && !strayed && guess.Depth <= LongFraction)
            {
                found = ByFraction<DoubleDoubleComplex>(id, a, plain, wantedError).Found;
            }

            if (found is not null)
            {
                return found;
            }
        }

        (ModeGuess? matched, bool isLost) = ByWronskian<DoubleComplex>(id, a, guess, wantedError);
        return matched ?? (isLost ? null : ByWronskian<DoubleDoubleComplex>(id, a, guess, wantedError).Found);
    }

    private static (ModeGuess? Found, bool Strayed) ByFraction<T>(ModeId id, double a, ModeGuess guess, double wanted)
        where T : unmanaged, IScalar<T>
    {
        using var search = new ModeSearch<T>(id, a, guess);
        var fraction = new ContinuedFraction<T>(guess.Depth, guess.Inversion);
        return Accepted(search.Run(fraction), guess, wanted) is { } found
            ? (found with { Depth = fraction.Depth, Inversion = fraction.BestInversion(search.BesideRoot()) }, false)
            : (null, search.HasStrayed);
    }

    /// <summary>Tries the shapes from the last good one on. If two searches stray, the guess is at fault.</summary>
    private static (ModeGuess? Found, bool Strayed) ByWronskian<T>(ModeId id, double a, ModeGuess guess, double wanted)
        where T : unmanaged, IScalar<T>
    {
        int strays = 0;
        for (int i = 0; i < MatchingPath.ShapeCount && strays < 2; i++)
        {
            int shape = ((guess.Shape ?? 0) + i) % MatchingPath.ShapeCount;
            using var search = new ModeSearch<T>(id, a, guess);
            if (Accepted(search.Run(new WronskianCondition<T>(shape)), guess, wanted) is { } found)
            {
                return (found with { Shape = shape }, false);
            }

            strays += search.HasStrayed ? 1 : 0;
        }

        return (null, strays == 2);
    }

    private static ModeGuess? Accepted<T>(ModeRoot<T>? root, ModeGuess guess, double wantedError)
        where T : unmanaged, IScalar<T> => root is { } found && found.OmegaError <= wantedError
            ? guess with { Omega = found.Omega.ToComplex(), A = found.A.ToComplex() }
            : null;
}
