namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>A mode or a channel, and the point at which its fields are compared.</summary>
internal sealed record PointCase<T>(T Subject, Complex R, double Theta)
{
    public PointCase(T subject)
        : this(subject, HertzCase.Generic.R, HertzCase.Generic.Theta)
    {
    }

    public PointCase(T subject, Random random)
        : this(subject, SamplePoint.Radius(random), SamplePoint.Angle(random))
    {
    }

    /// <summary>The simpler subjects at this point, and then this subject at the usual point.</summary>
    public IEnumerable<PointCase<T>> Shrink(IEnumerable<T> simplerSubjects) => simplerSubjects
        .Select(subject => this with { Subject = subject })
        .Append(new PointCase<T>(Subject))
        .Where(simpler => simpler != this);

    public override string ToString() => FormattableString.Invariant($"{Subject} at r = {R}, theta = {Theta}");
}
