using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The running sums of a <see cref="Panel{T}"/>, four nodes at a time.</summary>
internal struct PanelSums<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    /// <summary>F at the current nodes, which the source fills in.</summary>
    public PartValues<TLanes> Source;

    /// <summary>Its error.</summary>
    public PartValues<RealLanes> SourceErrors;

    private const double ResolvedShare = 1e-3;

    private PartValues<TLanes> sum;
    private PartValues<TLanes> last;
    private PartValues<TLanes> nextToLast;
    private PartValues<RealLanes> mass;
    private PartValues<RealLanes> rounding;

    /// <summary>Adds the current nodes.</summary>
    /// <param name="weight">What multiplies F in the integral.</param>
    /// <param name="weightError">The absolute error of that.</param>
    /// <param name="ofLast">What multiplies F in the integrand's highest resolved coefficient.</param>
    /// <param name="ofNextToLast">The same for the coefficient before it.</param>
    public void Add(TLanes weight, RealLanes weightError, TLanes ofLast, TLanes ofNextToLast)
    {
        RealLanes weightSize = weight.Magnitude;
        for (int part = 0; part < Parts.Count; part++)
        {
            TLanes source = Source[part];
            sum[part] += weight * source;
            last[part] = TLanes.MultiplyAdd(ofLast, source, last[part]);
            nextToLast[part] = TLanes.MultiplyAdd(ofNextToLast, source, nextToLast[part]);
            RealLanes sourceSize = source.Magnitude;
            mass[part] += weightSize * sourceSize;
            rounding[part] += weightSize * SourceErrors[part] + weightError * sourceSize;
        }
    }

    /// <param name="reach">By how much the last two coefficients must be multiplied to stand for all the rest.</param>
    public readonly Panel<T> ToPanel(double reach)
    {
        Panel<T> panel = default;
        for (int part = 0; part < Parts.Count; part++)
        {
            (panel.Sum[part], panel.Rounding[part]) = (Total(sum[part]), Lanes.Sum(rounding[part]));

            // The last coefficients stand for what a rule leaves out only once they have fallen well below the samples.
            // Until then the sum may be all aliasing, and both it and the integral as large as the samples together.
            double tail = reach * (Total(last[part]).Magnitude + Total(nextToLast[part]).Magnitude);
            double samples = Lanes.Sum(mass[part]);
            panel.Truncation[part] = tail > ResolvedShare * samples ? Math.Max(tail, 2 * samples) : tail;
        }

        return panel;
    }

    private static T Total(TLanes x) => x[0] + x[1] + (x[2] + x[3]);
}
