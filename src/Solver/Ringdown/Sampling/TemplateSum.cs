using System.Buffers;

namespace QnmVerify.Solver.Ringdown;

/// <summary>
/// Sums interpolated couplings over times. Only a listed mode takes an exponential: a partner's is its conjugate, and
/// a child's is the product of its parents'.
/// </summary>
/// <param name="couplings">The terms.</param>
/// <param name="targets">For each harmonic of each sector, the row that it adds to, or −1, and its weight.</param>
/// <param name="rows">The number of output rows.</param>
internal sealed class TemplateSum(CouplingInterpolant couplings, (int Row, Complex Weight)[][] targets, int rows)
{
    private readonly ModeSet set = couplings.Shape.Set;

    public void Evaluate(double spin, ReadOnlySpan<Complex> listed, ReadOnlySpan<double> times, Span<Complex> output)
    {
        if (listed.Length != set.Listed)
        {
            throw OutsideDomainException.Because(
                $"The template has {set.Listed} modes, but the number of amplitudes is {listed.Length}.");
        }

        for (int k = 0; k < listed.Length; k++)
        {
            Require.Amplitude(listed[k], set.Ids[k]);
        }

        ArgumentOutOfRangeException.ThrowIfNotEqual(output.Length, (long)rows * times.Length, nameof(output));
        Complex[] values = ArrayPool<Complex>.Shared.Rent(couplings.Count), amplitudes = set.Complete(listed);
        double[] storage = ArrayPool<double>.Shared.Rent(2 * Sinusoids.Block * (set.Ids.Length + rows + 2));
        couplings.Pieces.Evaluate(spin, values.AsSpan(0, couplings.Count));
        for (int from = 0; from < times.Length; from += Sinusoids.Block)
        {
            ReadOnlySpan<double> block = times.Slice(from, Math.Min(Sinusoids.Block, times.Length - from));
            var work = new Workspace(storage, Sinusoids.Pad(block, storage), rows);
            SumBlock(values, amplitudes, work);
            for (int row = 0; row < rows; row++)
            {
                Sinusoids.Store(work.Row(row), block, output[((row * times.Length) + from)..]);
            }
        }

        ArrayPool<double>.Shared.Return(storage);
        ArrayPool<Complex>.Shared.Return(values);
    }

    private void SumBlock(Complex[] values, Complex[] amplitudes, Workspace work)
    {
        for (int k = 0; k < set.Ids.Length; k++)
        {
            if (set.Partner(k) < k)
            {
                work.Mode(k).SetConjugate(work.Mode(set.Partner(k)));
            }
            else
            {
                work.Mode(k).SetExponential(values[k], work.Times);
            }
        }

        Span<Complex> factors = stackalloc Complex[Channel.MaxChildL];
        int next = set.Ids.Length;
        for (int s = 0; s < targets.Length; s++)
        {
            Sector sector = couplings.Shape.Sectors[s];
            int count = sector.Ls.Length;
            if (Array.TrueForAll(targets[s], target => target.Row < 0))
            {
                next += count * (sector.Modes.Length + (3 * sector.Pairs.Length));
                continue;
            }

            foreach (ModeTerm term in sector.Modes)
            {
                for (int i = 0; i < count; i++)
                {
                    factors[i] = amplitudes[term.Mode] * values[next++];
                }

                Spread(work.Mode(term.Mode), factors, targets[s], work);
            }

            foreach (PairTerm term in sector.Pairs)
            {
                Parts weights = set.Weights(term.Pair, amplitudes, amplitudes);
                for (int i = 0; i < count; i++, next += 3)
                {
                    factors[i] = ChildRatio.Amplitude(new(values[next], values[next + 1], values[next + 2]), weights);
                }

                work.Child.SetProduct(work.Mode(term.Pair.First), work.Mode(term.Pair.Second));
                Spread(work.Child, factors, targets[s], work);
            }
        }
    }

    /// <summary>Adds a term to its rows, once for each run of harmonics that share a row.</summary>
    private static void Spread(Samples term, Span<Complex> factors, (int Row, Complex Weight)[] to, Workspace work)
    {
        Complex sum = 0;
        for (int i = 0; i < to.Length; i++)
        {
            sum += to[i].Weight * factors[i];
            if (to[i].Row >= 0 && (i == to.Length - 1 || to[i + 1].Row != to[i].Row))
            {
                work.Row(to[i].Row).Add(sum, term);
                sum = 0;
            }
        }
    }

    /// <summary>One block's times, a child, the output rows and the modes, side by side.</summary>
    private readonly struct Workspace
    {
        private readonly double[] storage;
        private readonly int size;
        private readonly int rows;

        public Workspace(double[] storage, int size, int rows)
        {
            (this.storage, this.size, this.rows) = (storage, size, rows);
            storage.AsSpan(4 * size, 2 * size * rows).Clear();
        }

        public ReadOnlySpan<double> Times => storage.AsSpan(0, size);

        public Samples Child => Slot(1);

        public Samples Row(int row) => Slot(2 + row);

        public Samples Mode(int mode) => Slot(2 + rows + mode);

        private Samples Slot(int index) => new(storage.AsSpan(2 * size * index, 2 * size));
    }
}
