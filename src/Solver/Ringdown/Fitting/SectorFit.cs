using QnmVerify.Solver.Ringdown;

namespace QnmVerify.Solver;

/// <summary>How well a fit describes the harmonics of one m.</summary>
public sealed class SectorFit
{
    internal SectorFit(ModeSet set, SectorWindow window, AmplitudeSearch found)
    {
        Sector sector = window.Sector;
        (M, Ls, IsFitted) = (sector.M, [.. sector.Ls], sector.Modes.Length > 0);
        double[] data = window.Data();
        double[] Model(Complex[] listed, Range terms, Complex factor)
        {
            double[] vector = new double[data.Length];
            Complex[] all = set.Complete(listed);
            window.Add(vector, harmonic => Only(sector.Coefficients(set, all, harmonic), terms, factor));
            return vector;
        }

        double Distance(double[] model)
        {
            Householder.AddMultiple(model, -1, data);
            return Householder.Norm(data) > 0 ? Householder.Norm(model) / Householder.Norm(data) : double.NaN;
        }

        Residual = Distance(Model(found.Amplitudes, .., 1));
        LinearResidual = Distance(Model(found.Linear, ..sector.Modes.Length, 1));
        Complex[] units = [Complex.One, Complex.ImaginaryOne];
        double[][] children = Array.ConvertAll(units, unit => Model(found.Amplitudes, sector.Modes.Length.., unit));
        List<double[]> columns = [];
        foreach ((int term, ModeTerm mode) in sector.Modes.Index().Where(one => one.Item.Mixing.Any(b => b != 0)))
        {
            foreach (Complex unit in units)
            {
                columns.Add(new double[data.Length]);
                window.Add(columns[^1], harmonic => [.. new Complex[term], unit * mode.Mixing[harmonic]]);
            }
        }

        int freedom = window.Observations - columns.Count - 2;
        if (freedom > 0 && Householder.Norm(children[0]) > 0)
        {
            var free = new LeastSquares([.. columns, .. children], data);
            Scale = new Complex(free.Solution[^2], free.Solution[^1]);
            ScaleUncertainty = free.Residual * Math.Sqrt(free.Variances()[^2..].Sum() / freedom);
        }
    }

    /// <summary>The azimuthal index.</summary>
    public int M { get; }

    /// <summary>The l of the waveform's harmonics with this m.</summary>
    public IReadOnlyList<int> Ls { get; }

    /// <summary>
    /// Whether a linear mode of the fit has this m. If none has, these harmonics are only compared with the children
    /// that ring in them, and do not move the amplitudes.
    /// </summary>
    public bool IsFitted { get; }

    /// <summary>‖data − model‖/‖data‖ over the samples of these harmonics. NaN if the data are zero.</summary>
    public double Residual { get; }

    /// <summary>The same for the best fit with no children.</summary>
    public double LinearResidual { get; }

    /// <summary>
    /// The factor on this m's children that fits best, together with its linear modes. General relativity says 1. NaN
    /// if it has no children.
    /// </summary>
    public Complex Scale { get; } = Complex.NaN;

    /// <summary>The r.m.s. error of the scale, if the residual is white noise and the parents are exact.</summary>
    public double ScaleUncertainty { get; } = double.NaN;

    private static Complex[] Only(Complex[] coefficients, Range terms, Complex factor)
    {
        (int from, int count) = terms.GetOffsetAndLength(coefficients.Length);
        return [.. coefficients.Select((c, term) => term >= from && term < from + count ? factor * c : 0)];
    }
}
