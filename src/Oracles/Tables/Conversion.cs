using QnmVerify.Solver;

namespace QnmVerify.Oracles.Tables;

/// <summary>
/// Carries our values into a table's conventions. The table's own numbers are never altered, so that they are shown,
/// and their last digit is judged, as printed.
/// </summary>
internal static class Conversion
{
    public static double Spin(this Conventions conventions, double printed) =>
        conventions.HasFlag(Conventions.Units2MWithSpin) ? 2 * printed : printed;

    public static HarmonicBasis Basis(this Conventions conventions, HarmonicBasis printed) =>
        conventions.HasFlag(Conventions.Spherical) ? HarmonicBasis.Spherical
        : conventions.HasFlag(Conventions.Spheroidal) ? HarmonicBasis.Spheroidal
        : printed;

    /// <summary>What a column really holds.</summary>
    public static Quantity Meaning(this Conventions conventions, Quantity printed) => printed switch
    {
        Quantity.Direct when conventions.HasFlag(Conventions.DirectIsTotal) => Quantity.Total,
        Quantity.Total when conventions.HasFlag(Conventions.TotalIsDirect) => Quantity.Direct,
        Quantity.Mirror1 when conventions.HasFlag(Conventions.MirrorsExchanged) => Quantity.Mirror2,
        Quantity.Mirror2 when conventions.HasFlag(Conventions.MirrorsExchanged) => Quantity.Mirror1,
        _ => printed,
    };

    public static double Sign(this Conventions conventions) => conventions.HasFlag(Conventions.Negated) ? -1 : 1;

    public static Estimate InTime(this Conventions conventions, Estimate ours) =>
        conventions.HasFlag(Conventions.Conjugate) ? Conjugate(ours) : ours;

    public static Estimate Frequency(this Conventions conventions, Estimate ours) =>
        conventions.InverseLength()
        * conventions.InTime(conventions.HasFlag(Conventions.DampingRate) ? Conjugate(ours) : ours);

    public static Estimate Amplitude(this Conventions conventions, QuadraticRatio ratio, Estimate ours)
    {
        // A ratio of strains is an inverse length. Each Psi4 adds two time derivatives, which makes its ratio a length.
        double unit = conventions.InverseLength();
        Complex factor =
            conventions.HasFlag(Conventions.Psi4Kinnersley) ? ratio.Psi4Factor(Tetrad.Kinnersley) / unit
            : conventions.HasFlag(Conventions.Psi4SpEC) ? ratio.Psi4Factor(Tetrad.SpEC) / unit
            : unit;
        if (ratio.Channel.HasIdenticalParents)
        {
            factor *= conventions.HasFlag(Conventions.IdenticalDoubled) ? 2
                : conventions.HasFlag(Conventions.IdenticalHalved) ? 0.5
                : 1;
        }

        return conventions.InTime(conventions.Sign() * factor * ours);
    }

    /// <summary>The overtone number and the spin by which somebody with these conventions knows ours.</summary>
    public static (int N, double Spin) Theirs(this Conventions conventions, int n, Spin spin) => (
        conventions.HasFlag(Conventions.OvertonesFromOne) ? n + 1 : n,
        conventions.HasFlag(Conventions.Units2MWithSpin) ? spin.Value / 2 : spin.Value);

    /// <summary>The same for a mode, whose overtone 8₁ they may call n = 9.</summary>
    public static (int N, int Branch, double Spin) Theirs(this Conventions conventions, ModeId mode, Spin spin)
    {
        bool isShifted = conventions.HasFlag(Conventions.Overtone8Twice) && ModeLabel.Of(mode).HasTwoEighths
            && mode.N + mode.Branch > 8;
        (int n, double a) = conventions.Theirs(mode.N + (isShifted ? 1 : 0), spin);
        return (n, isShifted ? 0 : mode.Branch, a);
    }

    /// <summary>B is a ratio of amplitudes whose powers of r differ by 2s.</summary>
    public static Estimate Excitation(this Conventions conventions, int spinWeight, Estimate ours) =>
        Math.Pow(conventions.InverseLength(), -2 * spinWeight) * conventions.InTime(ours);

    /// <summary>Their excitation factor, in our conventions.</summary>
    public static Complex UndoExcitation(this Conventions conventions, int spinWeight, Complex theirs) =>
        Undo(ours => conventions.Excitation(spinWeight, ours), theirs);

    /// <summary>Their frequency or separation constant of a mode, in our conventions.</summary>
    public static Complex Undo(this Conventions conventions, Quantity quantity, Complex theirs) => Undo(
        ours => quantity == Quantity.Omega
            ? conventions.Sign() * conventions.Frequency(ours)
            : conventions.InTime(ours),
        theirs);

    /// <summary>Their value of any part of a ratio, in our conventions.</summary>
    public static Complex Undo(this Conventions conventions, Channel channel, Spin spin, Complex theirs)
    {
        QuadraticRatio ratio = QuadraticRatio.Solve(channel, spin);
        return Undo(ours => conventions.Amplitude(ratio, ours), theirs);
    }

    // Every conversion is a factor, with or without a conjugate.
    private static Complex Undo(Func<Estimate, Estimate> convert, Complex theirs)
    {
        Complex factor = convert(new Estimate(1, 0)).Value;
        bool conjugates = (convert(new Estimate(Complex.ImaginaryOne, 0)).Value / factor).Imaginary < 0;
        return conjugates ? Complex.Conjugate(theirs / factor) : theirs / factor;
    }

    public static double InverseLength(this Conventions conventions) =>
        (conventions & (Conventions.Units2M | Conventions.Units2MWithSpin)) != 0 ? 2 : 1;

    private static Estimate Conjugate(Estimate ours) => ours with { Value = Complex.Conjugate(ours.Value) };
}
