using System.Globalization;

namespace QnmVerify.Solver;

/// <summary>The dimensionless spin a of a Kerr black hole of unit mass. The default is Schwarzschild.</summary>
public readonly record struct Spin
{
    /// <summary>The largest |a| that the solver accepts.</summary>
    public const double Limit = 0.999999;

    /// <summary>The |a| where the near-extremal range begins. Spins to <see cref="Limit"/> are accepted.</summary>
    public const double MaxMagnitude = 0.9999;

    /// <summary>Creates a spin. A negative one points along −z.</summary>
    /// <param name="value">The spin a.</param>
    /// <exception cref="OutsideDomainException">
    /// The value is NaN, or |a| exceeds <see cref="Limit"/>.
    /// </exception>
    public Spin(double value)
    {
        if (!(Math.Abs(value) <= Limit))
        {
            throw OutsideDomainException.Because(
                $"The spin must be a number from -{Limit} to {Limit}, but it is {value}.");
        }

        Value = value == 0 ? 0 : value; // Folds −0 into 0.
    }

    /// <summary>The spin a.</summary>
    public double Value { get; }

    /// <summary>The value, in a form that round-trips and ignores the locale.</summary>
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}
