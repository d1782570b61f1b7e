using QnmVerify.Oracles.Framework;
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

    /// <summary>Our solver's insides, for checks of that kind. Setting it also sets <see cref="Check.Subject"/>.</summary>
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

/// <summary>A check on two parents and their child.</summary>
internal abstract class ChannelCheck : SolverCheck<ChannelCase>
{
    /// <summary>Mostly channels that doubles can solve, since the others take a thousand times as long.</summary>
    public override ChannelCase Generate(Random random) =>
        random.Next(6) == 0 ? random.NextPromisedChannel() : random.NextPromisedChannel(maxL: 5, maxN: 1);

    public override IEnumerable<ChannelCase> Shrink(ChannelCase c) => c.Shrink();
}
