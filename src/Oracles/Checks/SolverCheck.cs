using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

/// <summary>A check that gets the results that it judges from <see cref="Tested"/>.</summary>
internal abstract class SolverCheck<TCase> : Check<TCase>
    where TCase : notnull
{
    /// <summary>
    /// The accuracy that the solver promises. No check's tolerance rests on the solver's error alone.
    /// </summary>
    protected const double Promised = 1e-10;

    protected static readonly Complex I = Complex.ImaginaryOne;

    /// <summary>
    /// Our solver's insides, for checks of that kind. Setting it also sets <see cref="Check.Subject"/>.
    /// </summary>
    public SolverUnderTest Tested
    {
        get;
        init
        {
            field = value;
            Judge(Examinee.Of(value));
        }
    } = SolverUnderTest.Real;
}
