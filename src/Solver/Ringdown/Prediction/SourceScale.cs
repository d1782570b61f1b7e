using QnmVerify.Solver.Model;
using QnmVerify.Solver.Ringdown;

namespace QnmVerify.Solver;

/// <summary>Takes a ringdown from remnant masses to the seconds and the strain that a detector measures.</summary>
public sealed class SourceScale
{
    // A megaparsec is 648000/π million astronomical units (IAU 2015 Resolution B2).
    private const double MegaparsecInSeconds = 648000e6 / Math.PI * 149597870700 / 299792458;

    /// <summary>Creates the scale of a source.</summary>
    /// <param name="solarMasses">The remnant's mass in its own frame.</param>
    /// <param name="megaparsecs">The luminosity distance.</param>
    /// <param name="redshift">The cosmological redshift.</param>
    /// <exception cref="OutsideDomainException">An argument is not positive; the redshift may be zero.</exception>
    public SourceScale(double solarMasses, double megaparsecs, double redshift = 0)
    {
        Seconds = DetectorFrame.MassInSeconds(solarMasses, redshift);
        Strain = Seconds / (Require.Positive(megaparsecs, "The distance") * MegaparsecInSeconds);
    }

    /// <summary>One remnant mass of time, (1 + z)GM/c³, in seconds.</summary>
    public double Seconds { get; }

    /// <summary>The strain of an amplitude of one remnant mass, (1 + z)GM/c²D.</summary>
    public double Strain { get; }
}
