namespace QnmVerify.Solver.Model;

/// <summary>From units of the black hole's mass to those of a detector.</summary>
internal static class DetectorFrame
{
    // GM☉/c³, from the nominal GM☉ of IAU 2015 Resolution B3.
    private const double SolarMassInSeconds = 1.3271244e20 / (299792458.0 * 299792458.0 * 299792458.0);

    public static double Hertz(Complex omega, double solarMasses, double redshift) =>
        Math.Abs(omega.Real) / (2 * Math.PI * MassInSeconds(solarMasses, redshift));

    public static double DampingSeconds(Complex omega, double solarMasses, double redshift) =>
        MassInSeconds(solarMasses, redshift) / -omega.Imaginary;

    public static double MassInSeconds(double solarMasses, double redshift)
    {
        if (!(solarMasses > 0 && double.IsFinite(solarMasses)))
        {
            throw OutsideDomainException.Because($"The mass must be a positive number, but it is {solarMasses}.");
        }

        return redshift >= 0 && double.IsFinite(redshift)
            ? solarMasses * (1 + redshift) * SolarMassInSeconds
            : throw OutsideDomainException.Because($"The redshift must be zero or more, but it is {redshift}.");
    }
}
