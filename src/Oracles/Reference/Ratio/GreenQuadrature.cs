namespace QnmVerify.Oracles.Reference;

/// <summary>
/// ∫ v·Q/(XΔ²) dr along one contour in one precision, for each part of the source. Here v = X·R_in is the child's
/// solution that is ingoing at the horizon, scaled to 1/r; it solves the parents' equation at (−ω, −m).
/// </summary>
internal sealed class GreenQuadrature<T>
    where T : struct, IComplex<T>
{
    // The contour ends where v's outgoing wave has fallen to this, and every large-r series keeps its digits.
    private const double Settled = 1e-12;
    private const double LargestCancellation = 100;

    private readonly ClosedFormSource source;
    private readonly WaveOnContour<T>[] waves;
    private readonly T[] sums = new T[ClosedFormSource.Parts];
    private double error;

    private GreenQuadrature(ClosedFormSource source, WaveOnContour<T>[] waves) =>
        (this.source, this.waves) = (source, waves);

    /// <summary>The three integrals and an estimate of their error, which is infinite if the contour fails.</summary>
    /// <param name="source">The projected source.</param>
    /// <param name="child">The child's equation.</param>
    /// <param name="parents">The parents' equations.</param>
    /// <param name="shape">The contour.</param>
    /// <param name="errorOnly">Takes so few nodes that only the error means anything, to rank contours.</param>
    public static (Complex[] Values, double Error) Integrate(
        ClosedFormSource source, RadialTeukolsky child, RadialTeukolsky[] parents, ContourShape shape, bool errorOnly)
    {
        ReducedWave<T> adjoint = ReducedWave<T>.Of(child with { Omega = -child.Omega, M = -child.M });
        if (Carry(adjoint, child, parents, shape) is not var (contour, outward))
        {
            return (new Complex[ClosedFormSource.Parts], double.PositiveInfinity);
        }

        WaveOnContour<T> Parent(int i) =>
            WaveOnContour<T>.Mode(
                ReducedWave<T>.Of(parents[i]), contour, polish: Nodes<T>.Precision < Nodes<Narrow>.Precision);
        WaveOnContour<T> first = Parent(0), second = parents[1] == parents[0] ? first : Parent(1);
        var sum = new GreenQuadrature<T>(source, [first, second, WaveOnContour<T>.Weight(adjoint, contour, outward)]);
        double digits = -Math.Log10(Nodes<T>.Precision);
        sum.AddDisc(contour[0], errorOnly ? 4 : 12 + (int)(digits * 1.3 / -Math.Log10(shape.Disc)), errorOnly);
        for (int i = 0; i + 1 < contour.Count; i++)
        {
            sum.AddPanel(i, contour[i], contour[i + 1], errorOnly ? 1 : 5 + (int)(0.72 * digits), errorOnly);
        }

        sum.AddTail(contour[^1], errorOnly ? 1 : 20);

        // A parent whose two halves do not meet has no sure normalisation either.
        sum.error += errorOnly ? 0 : (first.Mismatch + second.Mismatch) * sum.sums.Max(x => x.Size);
        return (Array.ConvertAll(sum.sums, x => x.ToComplex()), double.IsNaN(sum.error) ? double.PositiveInfinity
            : sum.error);
    }

    private static (List<Complex>, WaveOnContour<T>.Outward)? Carry(
        ReducedWave<T> adjoint, RadialTeukolsky child, RadialTeukolsky[] parents, ContourShape shape)
    {
        List<Complex> contour = [];
        WaveOnContour<T>.Outward? outward = null;
        double nextLook = ContourShape.LeastReach(child, parents);
        foreach (Complex corner in shape.Corners(child, parents))
        {
            contour.Add(corner);
            outward?.Extend(corner);
            outward ??= new(adjoint, corner, isMode: false);
            if (corner.Magnitude < nextLook)
            {
                continue;
            }

            (Complex rho, nextLook) = (corner + (2 * adjoint.B), 1.15 * corner.Magnitude);
            WaveSeries<T> far = adjoint.AtInfinity(rho);
            if (far.Cancellation < LargestCancellation
                && far.At(1).Mismatch(outward.Corners[^1].State, outward.Corners[^1].Rate) < Settled
                && parents.All(
                    e => ReducedWave<Narrow>.Of(e).AtInfinity(rho).Cancellation < LargestCancellation))
            {
                return (contour, outward);
            }
        }

        return null;
    }

    /// <summary>
    /// The integrand is t^α times a power series in t = z/rim, and the integral often diverges at the horizon. Its
    /// continuation in α is Σ fₙ/(α + n + 1), with the fₙ from a Fourier transform on the rim.
    /// </summary>
    private void AddDisc(Complex rim, int count, bool errorOnly)
    {
        T[] roots = Nodes<T>.UnitRoots(count);
        T[] moments = [.. Enumerable.Range(0, count).Select(n => rim / (count * (waves[2].Wave.TwoISigma + (n + 2))))];
        WaveOnContour<T>.Piece[] pieces = Array.ConvertAll(waves, wave => wave.OnDisc());
        var last = new T[ClosedFormSource.Parts];
        for (int j = 0; j < count; j++)
        {
            T weight = 0;
            for (int n = 0; n < count; n++)
            {
                weight += moments[n] * roots[(count - j) * n % count];
            }

            T[] values = Add(pieces, roots[j], rim * roots[j], weight);
            last = [.. last.Zip(values, (sum, value) => sum + (roots[j] * value))];
        }

        error += errorOnly ? 0 : moments.Max(moment => moment.Size) * last.Max(coefficient => coefficient.Size);
    }

    private void AddPanel(int index, Complex from, Complex to, int order, bool errorOnly)
    {
        // A parent's step at its join is an error near the join alone.
        WaveOnContour<T>.Piece[] pieces = Array.ConvertAll(waves, wave => wave.OnPanel(index) is var piece
            && !errorOnly && Math.Abs(index - wave.JoinPanel) <= 1
            ? piece with { RelativeError = piece.RelativeError + wave.Mismatch }
            : piece);
        T centre = 0.5 * ((T)to + from), half = 0.5 * ((T)to - from);
        foreach ((T t, T weight) in Nodes<T>.Gauss(order))
        {
            Add(pieces, t, centre + (t * half), weight * half);
        }
    }

    private void AddTail(Complex from, int order)
    {
        WaveOnContour<T>.Piece[] pieces = Array.ConvertAll(waves, wave => wave.OnTail());
        T gap = 2 * waves[2].Wave.B, rhoFar = gap + from;
        foreach ((T node, T weight) in Nodes<T>.Gauss(order))
        {
            T t = 0.5 * (node + 1);
            Add(pieces, t, (rhoFar / t) - gap, 0.5 * weight * rhoFar / (t * t));
        }
    }

    /// <summary>Adds one node to the sums, and returns the integrand there.</summary>
    private T[] Add(WaveOnContour<T>.Piece[] pieces, T t, T z, T weight)
    {
        Derivatives<T> Parent(int i)
        {
            WaveState<T> state = pieces[i].At(t);
            double noise = pieces[i].RelativeError * state.Size(pieces[i].Rate);
            return waves[i].Wave.Differentiate(z, state, (noise, noise * pieces[i].Rate));
        }

        Derivatives<T> first = Parent(0), second = waves[1] == waves[0] ? first : Parent(1);
        (T[] values, double sourceError) = source.At(waves[2].Wave.Radius(z), first, second);
        T v = pieces[2].At(t).G0;
        error += (weight * v).Size * sourceError;
        for (int part = 0; part < values.Length; part++)
        {
            values[part] *= v;
            sums[part] += weight * values[part];
            error += pieces[2].RelativeError * (weight * values[part]).Size;
        }

        return values;
    }
}
