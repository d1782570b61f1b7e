namespace QnmVerify.Solver.Interpolation;

/// <summary>Finds the spins at which a child's Re ω changes sign. Its ratio jumps there, across the branch cut.</summary>
internal static class CutCrossings
{
    private const int LooksPerPiece = 32;

    // A crossing at an end of the range counts too, as at a = 0 for a range that starts there.
    private const double Touching = 1e-11;

    /// <summary>The spins within the options' range, in rising order.</summary>
    public static double[] Find(ModeId first, ModeId second, InterpolantOptions options, CancellationToken cancellation)
    {
        if (first.Sign == second.Sign || first == second.Mirror)
        {
            return [];
        }

        PiecewiseChebyshev omega = PiecewiseChebyshev.Build(
            $"The frequency of ({first}) x ({second})",
            Omega,
            [],
            options with { Tolerance = 1e-11 },
            cancellation);
        double[] breaks = omega.Breaks;
        List<double> crossings = [.. new[] { breaks[0], breaks[^1] }.Where(end => Math.Abs(Real(end)) < Touching)];
        double before = breaks[0];
        for (int look = 1; look <= (breaks.Length - 1) * LooksPerPiece; look++)
        {
            (int piece, int step) = Math.DivRem(look, LooksPerPiece);
            double spin = step == 0
                ? breaks[piece]
                : double.Lerp(breaks[piece], breaks[piece + 1], (double)step / LooksPerPiece);
            if (omega.View.Value(before).Real < 0 != omega.View.Value(spin).Real < 0)
            {
                double crossing = Bisect(before, spin);
                if (!crossings.Exists(known => Math.Abs(known - crossing) < 1e-9))
                {
                    crossings.Add(crossing);
                }
            }

            before = spin;
        }

        return [.. crossings.Order()];

        SpinSample Omega(double spin)
        {
            var one = QuasinormalMode.Solve(first, new Spin(spin), cancellation);
            var other = QuasinormalMode.Solve(second, new Spin(spin), cancellation);
            return new SpinSample([one.Omega + other.Omega], one.Error + other.Error);
        }

        double Real(double spin) => Omega(spin).Values[0].Real;

        // On the solver itself, from a bracket widened by what the interpolant may have missed.
        double Bisect(double low, double high)
        {
            bool rises = omega.View.Value(low).Real < 0;
            (low, high) = (Math.Max(low - 1e-7, breaks[0]), Math.Min(high + 1e-7, breaks[^1]));
            if (low <= 0 && high >= 0 && Math.Abs(Real(0)) < Touching)
            {
                return 0;
            }

            for (int i = 0; i < 52; i++)
            {
                double middle = (low + high) / 2;
                (low, high) = Real(middle) < 0 == rises ? (middle, high) : (low, middle);
            }

            return high;
        }
    }
}
