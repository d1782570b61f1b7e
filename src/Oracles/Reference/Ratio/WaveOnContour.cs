namespace QnmVerify.Oracles.Reference;

/// <summary>A solution along a whole contour that tends to 1/r: on the disc, on each panel, and beyond them.</summary>
internal sealed class WaveOnContour<T>
    where T : struct, IComplex<T>
{
    // A larger change of λ would mean that the frequency is no mode's, or that this contour cannot tell.
    private const double LargestPolish = 1e-10;

    private readonly WaveSeries<T> horizon;
    private readonly WaveSeries<T> infinity;
    private readonly List<WavePanel<T>> panels;
    private readonly Marched<T>[] corners;
    private readonly T rhoFar;
    private readonly T horizonScale;

    // Up to this corner the solution comes from the horizon, and beyond it from infinity.
    private readonly int join;
    private readonly T gapAtJoin;

    private WaveOnContour(
        ReducedWave<T> wave, IReadOnlyList<Complex> contour, Outward outward, bool isMode, int? fixedJoin = null)
    {
        (Wave, horizon, panels, corners) = (wave, outward.Horizon, outward.Panels, [.. outward.Corners]);
        rhoFar = (T)contour[^1] + (2 * wave.B);
        infinity = wave.AtInfinity(rhoFar);
        var inward = new Marched<T>[corners.Length];
        inward[^1] = new Marched<T>(1 / rhoFar * infinity.At(1), default, corners[^1].Rate)
            .Rounded(Nodes<T>.Precision * infinity.Cancellation);

        // The join makes the worst error on either side as small as it can be.
        (join, double best, double worstInward) = (panels.Count, double.PositiveInfinity, 0);
        double[] worstOutward = new double[corners.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            worstOutward[i] = Math.Max(i > 0 ? worstOutward[i - 1] : 0, corners[i].RelativeError);
        }

        for (int i = panels.Count; isMode && i >= 0; i--)
        {
            inward[i] = i < panels.Count ? panels[i].Carry(inward[i + 1], outwards: false) : inward[i];
            worstInward = Math.Max(worstInward, inward[i].RelativeError);
            (join, best) = worstInward + worstOutward[i] < best ? (i, worstInward + worstOutward[i]) : (join, best);
        }

        join = fixedJoin ?? join;
        (WaveState<T> inner, WaveState<T> outer, double rate) =
            (corners[join].State, inward[join].State, corners[join].Rate);
        T scale = inner.G0.Size * rate > inner.G1.Size ? outer.G0 / inner.G0 : outer.G1 / inner.G1;
        (gapAtJoin, Mismatch) = ((inner.G1 / inner.G0) - (outer.G1 / outer.G0), inner.Mismatch(outer, rate));
        for (int i = 0; i < corners.Length; i++)
        {
            corners[i] = i <= join ? scale * corners[i] : inward[i];
        }

        horizonScale = scale * outward.Shrinkage;
    }

    public ReducedWave<T> Wave { get; }

    /// <summary>By how much the solutions from the horizon and from infinity miss each other at the join.</summary>
    public double Mismatch { get; }

    /// <summary>The panel that ends at the join.</summary>
    public int JoinPanel => Math.Max(0, join - 1);

    /// <summary>The solution that leaves the horizon with the other exponent, once it has been carried out.</summary>
    public static WaveOnContour<T> Weight(ReducedWave<T> wave, IReadOnlyList<Complex> contour, Outward outward) =>
        new(wave, contour, outward, isMode: false);

    /// <summary>A quasinormal mode.</summary>
    /// <param name="wave">Its equation.</param>
    /// <param name="contour">The corners.</param>
    /// <param name="polish">
    /// Whether to move λ in its last digits so that the mode meets both boundary conditions to this precision. A step
    /// at the join is not analytic, so cancellation along the contour would magnify it.
    /// </param>
    public static WaveOnContour<T> Mode(ReducedWave<T> wave, IReadOnlyList<Complex> contour, bool polish)
    {
        WaveOnContour<T> With(T shift, int? join)
        {
            ReducedWave<T> shifted = wave with { Lambda = wave.Lambda + shift };
            var outward = new Outward(shifted, contour[0], isMode: true);
            foreach (Complex corner in contour.Skip(1))
            {
                outward.Extend(corner);
            }

            return new(shifted, contour, outward, isMode: true, join);
        }

        WaveOnContour<T> given = With(0, null);
        if (!polish)
        {
            return given;
        }

        double size = 1 + wave.Lambda.Size, probe = size * Math.Sqrt(Nodes<T>.Precision);
        T shift = probe * given.gapAtJoin / (given.gapAtJoin - With(probe, given.join).gapAtJoin);
        return shift.Size < LargestPolish * size ? With(shift, given.join) : given;
    }

    /// <summary>The solution at z = rim·t, without the power of t that its exponent gives.</summary>
    public Piece OnDisc() => new(t => horizonScale * horizon.At(t), corners[0].RelativeError, corners[0].Rate);

    /// <summary>The solution on a panel, for t from −1 to 1.</summary>
    public Piece OnPanel(int index)
    {
        bool isInner = index < join;
        WaveSeries<T> series = panels[index].Series(corners[isInner ? index : index + 1].State, isInner);
        return new(
            series.At, Math.Max(corners[index].RelativeError, corners[index + 1].RelativeError), panels[index].Rate);
    }

    /// <summary>The solution at ρ = ρ_far/t.</summary>
    public Piece OnTail() =>
        new(t => t / rhoFar * infinity.At(t), Nodes<Narrow>.Precision * 10 * infinity.Cancellation, corners[^1].Rate);

    /// <summary>A solution on one piece of the contour, with its relative error and the rate that weighs g₁.</summary>
    internal readonly record struct Piece(Func<T, WaveState<T>> At, double RelativeError, double Rate);

    /// <summary>A Frobenius solution that is being carried away from the horizon.</summary>
    internal sealed class Outward
    {
        private const double Huge = 1e60;

        private readonly ReducedWave<T> wave;
        private Complex at;

        public Outward(ReducedWave<T> wave, Complex rim, bool isMode)
        {
            (this.wave, at, Horizon) = (wave, rim, wave.AtHorizon(rim, isMode));
            Corners =
                [new Marched<T>(Horizon.At(1), default, wave.Rate(rim)).Rounded(
                    Nodes<T>.Precision * Horizon.Cancellation)];
        }

        public WaveSeries<T> Horizon { get; }

        public List<WavePanel<T>> Panels { get; } = [];

        public List<Marched<T>> Corners { get; }

        /// <summary>The factor by which the corners have been scaled down, to keep them from overflowing.</summary>
        public T Shrinkage { get; private set; } = 1;

        public void Extend(Complex to)
        {
            Panels.Add(new WavePanel<T>(wave, at, to));
            Corners.Add(Panels[^1].Carry(Corners[^1], outwards: true));
            at = to;
            if (Corners[^1].State.G0.Size > Huge)
            {
                Shrinkage = 1 / Huge * Shrinkage;
                for (int i = 0; i < Corners.Count; i++)
                {
                    Corners[i] = (T)(1 / Huge) * Corners[i];
                }
            }
        }
    }
}
