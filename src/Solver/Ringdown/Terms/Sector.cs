namespace QnmVerify.Solver.Ringdown;

/// <summary>A linear mode, and its coefficient b_l in each harmonic of a sector.</summary>
internal sealed record ModeTerm(int Mode, Complex[] Mixing);

/// <summary>A pair, and for each harmonic of a sector the sum over its children of ratio × b_l.</summary>
internal sealed record PairTerm(ModePair Pair, Parts[] Ratios);

/// <summary>
/// All that rings in some harmonics of one m, at one spin, for any amplitudes. Each term has one frequency: the modes
/// come first, and then the pairs.
/// </summary>
internal sealed record Sector(int M, int[] Ls, ModeTerm[] Modes, PairTerm[] Pairs)
{
    public int Terms => Modes.Length + Pairs.Length;

    /// <summary>The terms' frequencies, from those of the modes of the set.</summary>
    public Complex[] Frequencies(Complex[] omega) =>
    [
        .. Modes.Select(term => omega[term.Mode]),
        .. Pairs.Select(term => omega[term.Pair.First] + omega[term.Pair.Second]),
    ];

    /// <summary>The amplitude of each term in the harmonic with this place in <see cref="Ls"/>.</summary>
    public Complex[] Coefficients(ModeSet set, Complex[] amplitudes, int harmonic)
    {
        var coefficients = new Complex[Terms];
        for (int i = 0; i < Modes.Length; i++)
        {
            coefficients[i] = amplitudes[Modes[i].Mode] * Modes[i].Mixing[harmonic];
        }

        for (int i = 0; i < Pairs.Length; i++)
        {
            coefficients[Modes.Length + i] =
                ChildRatio.Amplitude(Pairs[i].Ratios[harmonic], set.Weights(Pairs[i].Pair, amplitudes, amplitudes));
        }

        return coefficients;
    }

    /// <summary>The derivative of <see cref="Coefficients"/> as the amplitudes move in a direction.</summary>
    public Complex[] Derivative(ModeSet set, Complex[] amplitudes, Complex[] direction, int harmonic)
    {
        var derivative = new Complex[Terms];
        for (int i = 0; i < Modes.Length; i++)
        {
            derivative[i] = direction[Modes[i].Mode] * Modes[i].Mixing[harmonic];
        }

        bool Moves(int mode) => direction[mode] != 0 || direction[set.Partner(mode)] != 0;
        for (int i = 0; i < Pairs.Length; i++)
        {
            ModePair pair = Pairs[i].Pair;
            if (Moves(pair.First) || Moves(pair.Second))
            {
                Parts weights = set.Weights(pair, direction, amplitudes).Plus(set.Weights(pair, amplitudes, direction));
                derivative[Modes.Length + i] = ChildRatio.Amplitude(Pairs[i].Ratios[harmonic], weights);
            }
        }

        return derivative;
    }
}
