namespace QnmVerify.Oracles.Checks;

/// <summary>A case that is a statement of its own, for checks whose cases have nothing else in common.</summary>
/// <typeparam name="TSolver">What it is about: any subject, or our solver's insides.</typeparam>
internal sealed record NamedClaim<TSolver>(string Description, Func<TSolver, Outcome> Test)
{
    public override string ToString() => Description;
}
