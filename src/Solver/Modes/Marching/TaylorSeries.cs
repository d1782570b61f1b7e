using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The series of four <see cref="TaylorStep{T}"/>s at once. Each term waits for the one before, but a step's series
/// do not depend on the solution that will cross it, so neighbouring steps run side by side.
/// </summary>
internal static class TaylorSeries<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private const int MaxTerms = 160;

    /// <summary>Appends the coefficients of f and g in turn, and fills in the four steps.</summary>
    public static void Expand(
        in ReducedEquation<T> equation, TLanes start, TLanes end, ref BlockList<T> list, Span<TaylorStep<T>> steps)
    {
        TLanes h = 0.5 * (end - start), centre = start + h, inverseHalf = 1 / h;
        var local = new LocalEquation(equation, centre, h);
        int first = list.Count;
        Span<TLanes> terms = MemoryMarshal.Cast<T, TLanes>(list.Extend(2 * MaxTerms * Lanes.Count));
        terms = terms[..(2 * local.Solve(terms, out RealLanes converged))];
        list.Truncate(first + terms.Length * Lanes.Count);

        // An error in the equation's coefficients forces f through c₀, and g through b₀.
        Ends f = new(terms, inverseHalf, equation.Uncertainty * local.C0.Magnitude);
        Ends g = new(terms[1..], inverseHalf, equation.Uncertainty * local.B0.Magnitude);
        RealLanes lost = Vector256.AndNot(Lanes.All(double.PositiveInfinity), converged);
        TLanes atStart = 1 / (f.Start * g.StartSlope - g.Start * f.StartSlope);
        TLanes atEnd = 1 / (f.End * g.EndSlope - g.End * f.EndSlope);
        for (int i = 0; i < Lanes.Count; i++)
        {
            ref TaylorStep<T> step = ref steps[i];
            (step.Centre, step.InverseHalf, step.Series) = (centre[i], inverseHalf[i], (first, terms.Length / 2));
            (step.AtStart.F, step.AtStart.FSlope) = (f.Start[i], f.StartSlope[i]);
            (step.AtStart.G, step.AtStart.GSlope) = (g.Start[i], g.StartSlope[i]);
            (step.AtEnd.F, step.AtEnd.FSlope) = (f.End[i], f.EndSlope[i]);
            (step.AtEnd.G, step.AtEnd.GSlope) = (g.End[i], g.EndSlope[i]);
            (step.AtStart.InverseWronskian, step.AtEnd.InverseWronskian) = (atStart[i], atEnd[i]);
            step.Error = (f.Error[i] + lost[i], g.Error[i] + lost[i]);
            step.SlopeError = (f.SlopeError[i], g.SlopeError[i]);
        }
    }

    /// <summary>
    /// Overwrites a group's series with those of p·f + q·g. Step i then has its coefficient of t^k at 4k + i, and a
    /// zero after its last.
    /// </summary>
    public static void Combine(Span<T> group, int terms, TLanes p, TLanes q)
    {
        ReadOnlySpan<TLanes> series = MemoryMarshal.Cast<T, TLanes>(group);
        for (int k = 0; k < terms; k++)
        {
            TLanes.MultiplyAdd(p, series[2 * k], q * series[2 * k + 1]).Store(group[(k * Lanes.Count)..]);
        }

        group.Slice(terms * Lanes.Count, Lanes.Count).Clear();
    }

    /// <summary>(1 + a₁t + a₂t² + a₃t³)ÿ + (b₀ + … + b₃t³)ẏ + (c₀ + c₁t + c₂t²)y = 0, in which c₂ = b₃.</summary>
    private readonly struct LocalEquation
    {
        public readonly TLanes B0;
        public readonly TLanes C0;
        private readonly TLanes a1, a2, a3, b1, b2, b3, c1;

        [MethodImpl(MethodImplOptions.NoInlining)]
        public LocalEquation(in ReducedEquation<T> equation, TLanes z, TLanes h)
        {
            TLanes rho = z + equation.Gap, w = equation.TwoIOmega, wz = w * z, wRho = w * rho;
            TLanes n1 = h / (z * rho * rho), n2 = n1 * h, n3 = n2 * h;
            TLanes p = (wz + equation.P1) * z + equation.P0, dp = 2 * wz + equation.P1;
            (a1, a2, a3) = (rho * (rho + 2 * z) * n1, (2 * rho + z) * n2, n3);
            (B0, b1, b2, b3) = (rho * p * n1, (p + rho * dp) * n2, (dp + wRho) * n3, w * n3 * h);
            (C0, c1) = (((wRho + equation.V1) * rho + equation.V0) * n2, (2 * wRho + equation.V1) * n3);
        }

        /// <summary>The series of f = 1 + O(t²) and g = t + O(t²). Returns the number of terms in each.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public int Solve(Span<TLanes> terms, out RealLanes converged)
        {
            (terms[0], terms[1], terms[2], terms[3]) = (1, 0, 0, 1);
            RealLanes threshold = Lanes.All(0.01 * T.Epsilon * T.Epsilon), wasLarge = RealLanes.AllBitsSet;
            RealLanes isOpen = wasLarge;
            int count = 2;
            for (; Vector256.ExtractMostSignificantBits(isOpen) != 0 && count < MaxTerms; count++)
            {
                double k = count - 2, scale = -(k + 2) * (k + 1);
                TLanes d1 = (k + 1) * (k * a1 + B0), d2 = k * ((k - 1) * a2 + b1) + C0;
                TLanes d3 = (k - 1) * ((k - 2) * a3 + b2) + c1, d4 = (k - 1) * b3;
                RealLanes norm = default;
                for (int at = 2 * count; at < 2 * count + 2; at++)
                {
                    TLanes far = count > 3 ? d4 * terms[at - 8] : default;
                    far = count > 2 ? TLanes.MultiplyAdd(d3, terms[at - 6], far) : far;
                    far = TLanes.MultiplyAdd(d2, terms[at - 4], far);
                    TLanes term = TLanes.MultiplyAdd(d1, terms[at - 2], far) / scale;
                    (terms[at], norm) = (term, norm + term.Norm);
                }

                RealLanes isLarge = Vector256.GreaterThan(norm, threshold);
                (isOpen, wasLarge) = (isLarge | wasLarge, isLarge);
            }

            converged = ~isOpen;
            return count;
        }
    }

    /// <summary>
    /// A series and its slope in z at t = −1 and at t = 1, summed by parity so that both cost one pass.
    /// </summary>
    private readonly struct Ends
    {
        public readonly TLanes Start, StartSlope, End, EndSlope;
        public readonly RealLanes Error, SlopeError;

        /// <param name="terms">The coefficients, in every other entry.</param>
        /// <param name="inverseHalf">dt/dz.</param>
        /// <param name="forcing">What the error of the equation adds to that of the slope in t.</param>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public Ends(ReadOnlySpan<TLanes> terms, TLanes inverseHalf, RealLanes forcing)
        {
            TLanes even = default, odd = default, evenMoment = default, oddMoment = default;
            RealLanes spread = default, slopeSpread = default;
            for (int k = (terms.Length - 1) / 2; k >= 0; k--)
            {
                // The two sums trade places at each term, and end with the even one in front.
                (TLanes term, double power) = (terms[2 * k], k);
                (even, odd) = (odd + term, even);
                (evenMoment, oddMoment) = (oddMoment + power * term, evenMoment);
                RealLanes size = term.Magnitude;
                (spread, slopeSpread) = (spread + size, slopeSpread + power * size);
            }

            (Start, StartSlope) = (even - odd, (oddMoment - evenMoment) * inverseHalf);
            (End, EndSlope) = (even + odd, (oddMoment + evenMoment) * inverseHalf);
            (Error, SlopeError) = (T.Epsilon * spread, (T.Epsilon * slopeSpread + forcing) * inverseHalf.Magnitude);
        }
    }
}
