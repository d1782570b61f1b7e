using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>A ringdown. The seed gives whatever else a check needs: angles, a shift of time, noise.</summary>
internal sealed record RingdownCase(Spin Spin, (ModeId Mode, Complex Amplitude)[] Modes, bool IsSymmetric, int Seed = 0)
{
    public static RingdownCase Of(double spin, bool isSymmetric, params (string Mode, double Re, double Im)[] modes) =>
        new(
            new Spin(spin),
            [.. modes.Select(one => (ModeId.Parse(one.Mode), new Complex(one.Re, one.Im)))],
            isSymmetric);

    /// <summary>Two low modes, or a mode and its partner, whose amplitudes are of order 1.</summary>
    public static RingdownCase Draw(Random random, Spin spin, int maxN = 1)
    {
        ModeId first = random.NextMode(maxL: 3, maxN: 0);
        ModeId second = random.Next(4) == 0 ? first.Mirror : random.NextMode(maxL: 3, maxN);
        Complex Amplitude() => new(random.OneOf(1, -1) * random.NextReal(0.3, 1), random.NextReal(-1, 1));
        (ModeId, Complex)[] modes = [.. new[] { first, second }.Distinct().Select(mode => (mode, Amplitude()))];
        return new(spin, modes, random.Next(2) == 0, random.Next(1000));
    }

    /// <summary>
    /// One mode, in a corner of the domain: the stratum picks the spin (near ±1, small, or ordinary) and the mode (high
    /// l, high n, or m = 0). Its partner brings in the other signs of m and of Re ω.
    /// </summary>
    public static RingdownCase InCorner(int stratum, Random random)
    {
        double size = (stratum % 4) switch
        {
            0 or 3 => random.NextReal(0.996, 0.999),
            1 => random.NextReal(0.01, 0.09),
            _ => random.NextReal(0.3, 0.9),
        };
        (int l, int n) = (stratum % 3) switch { 0 => (9, 0), 1 => (3, 4), _ => (2, 0) };
        int m = l == 2 ? 0 : random.OneOf(1, -1) * random.Next(l - 1, l + 1);
        var spin = new Spin(int.IsEvenInteger(stratum + (stratum / 6)) ? size : -size);
        var amplitude = new Complex(random.NextReal(0.3, 1), random.NextReal(0.3, 1));
        return new(spin, [(new ModeId(l, m, n, random.OneOf(1, -1)), amplitude)], true, random.Next(1000));
    }

    /// <summary>A mode's amplitude, with the partners that are not listed filled in.</summary>
    public Complex Amplitude(ModeId mode) =>
        Modes.Any(one => one.Mode == mode) ? Modes.First(one => one.Mode == mode).Amplitude
        : IsSymmetric && Modes.Any(one => one.Mode == mode.Mirror) ? Reflected(mode)
        : 0;

    /// <summary>(−1)^l conj A(mirror partner): the mode's amplitude in the mirror image of this ringdown.</summary>
    public Complex Reflected(ModeId mode) => Wigner.Parity(mode.L) * Complex.Conjugate(Amplitude(mode.Mirror));

    public RingdownModel Model() => new(
        Spin,
        Modes.Select(one => KeyValuePair.Create(one.Mode, one.Amplitude)),
        new RingdownOptions { IsSymmetric = IsSymmetric });

    /// <summary>The modes and their partners.</summary>
    public ModeId[] AllModes() => [.. Modes.Select(one => one.Mode).Union(Modes.Select(one => one.Mode.Mirror))];

    /// <summary>The same remnant with other amplitudes, all of them listed.</summary>
    public RingdownCase With(IEnumerable<ModeId> modes, Func<ModeId, Complex> amplitude) =>
        this with { Modes = [.. modes.Select(mode => (mode, amplitude(mode)))], IsSymmetric = false };

    public IEnumerable<RingdownCase> Shrink() =>
        Modes.Where(_ => Modes.Length > 1)
            .Select(dropped => this with { Modes = [.. Modes.Where(one => one != dropped)] })
            .Concat(Simpler.Spins(Spin).Select(spin => this with { Spin = spin }));

    /// <summary>The arguments of <c>qnmverify ringdown</c>, and the seed.</summary>
    public override string ToString() =>
        string.Concat(Modes.Select(one =>
            Invariant($"{one.Mode}={one.Amplitude.Real}{one.Amplitude.Imaginary:+0.###;-0.###}i ")))
        + Invariant($"--spin {Spin}{(IsSymmetric ? "" : " --no-symmetry")} (draw {Seed})");
}
