namespace QnmVerify.Solver.Interpolation;

/// <summary>
/// A function on one interval, as a Chebyshev series in arcsin a. A mode has a square root at |a| = 1, which this
/// variable removes, so it needs several times fewer solves than a series in a.
/// </summary>
/// <param name="From">The lowest angle.</param>
/// <param name="To">The highest angle.</param>
/// <param name="Fit">The series.</param>
/// <param name="Error">Its estimated error, that of the samples included.</param>
internal sealed record AngleSeries(double From, double To, ChebyshevFit Fit, double Error)
{
    public SpinSample At(double spin)
    {
        double angle = Math.Asin(spin), x = (angle - From - (To - angle)) / (To - From);
        return new SpinSample(Array.ConvertAll(Fit.Series, series => ChebyshevPieces.Sum(series, x)), 0);
    }
}
