namespace QnmVerify.Oracles.Reference;

/// <summary>A solution at a corner of the contour, with a sample of the rounding that it has gathered.</summary>
internal readonly record struct Marched<T>(WaveState<T> State, WaveState<T> Noise, double Rate)
    where T : struct, IComplex<T>
{
    public double RelativeError => Noise.Size(Rate) / State.Size(Rate);

    public static Marched<T> operator *(T factor, Marched<T> x) => new(factor * x.State, factor * x.Noise, x.Rate);

    /// <summary>With more noise, of a relative size, at right angles to the state.</summary>
    public Marched<T> Rounded(double relative)
    {
        var across =
            new WaveState<T>(Complex.Conjugate(State.G1.ToComplex()) / -Rate,
                Complex.Conjugate(State.G0.ToComplex()) * Rate);
        return this with { Noise = Noise + ((T)relative * across) };
    }
}

/// <summary>Two independent solutions on one straight panel, with which any solution is carried across it.</summary>
internal sealed class WavePanel<T>
    where T : struct, IComplex<T>
{
    private readonly WaveSeries<T> one;
    private readonly WaveSeries<T> two;
    private readonly (WaveState<T> One, WaveState<T> Two) near;
    private readonly (WaveState<T> One, WaveState<T> Two) far;

    public WavePanel(ReducedWave<T> wave, Complex from, Complex to)
    {
        T centre = 0.5 * ((T)to + from), half = 0.5 * ((T)to - from);
        Rate = wave.Rate(centre.ToComplex());
        (one, two) = (wave.Around(centre, half, new(1, 0), Rate), wave.Around(centre, half, new(0, 1), Rate));
        ((near.One, far.One), (near.Two, far.Two)) = (one.Ends(), two.Ends());
    }

    public double Rate { get; }

    public Marched<T> Carry(Marched<T> x, bool outwards)
    {
        (WaveState<T> endOne, WaveState<T> endTwo) = outwards ? far : near;
        WaveState<T> Across(WaveState<T> state) =>
            AtCentre(state, outwards) is var (g0, g1) ? (g0 * endOne) + (g1 * endTwo) : default;
        return new Marched<T>(Across(x.State), Across(x.Noise), Rate).Rounded(4 * Nodes<T>.Precision);
    }

    /// <summary>The series of the solution that has this state at one end.</summary>
    public WaveSeries<T> Series(WaveState<T> state, bool isNearEnd)
    {
        (T g0, T g1) = AtCentre(state, isNearEnd);
        return new([.. Enumerable.Range(0, Math.Max(one.Terms.Count, two.Terms.Count))
            .Select(n => (g0 * one.Terms.ElementAtOrDefault(n)) + (g1 * two.Terms.ElementAtOrDefault(n)))]);
    }

    private WaveState<T> AtCentre(WaveState<T> state, bool isNearEnd)
    {
        (WaveState<T> endOne, WaveState<T> endTwo) = isNearEnd ? near : far;
        return 1 / endOne.Cross(endTwo) * new WaveState<T>(state.Cross(endTwo), endOne.Cross(state));
    }
}
