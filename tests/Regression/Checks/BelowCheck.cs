using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression;

/// <summary>A check with no physics, for testing what runs checks: every number up to 1000 is below a limit.</summary>
internal sealed class BelowCheck(string name, int limit) : Check<int>
{
    public override string Name => name;

    public override string Statement => $"Every number is < {limit} & no more.";

    public bool Throws { get; init; }

    protected override IEnumerable<int> ChosenCases => [1];

    protected override int QuickCount => 10;

    public override int Generate(Random random) => random.Next(1000);

    public override IEnumerable<int> Shrink(int c) => ((int[])[c / 2, c - 10, c - 1]).Where(n => n >= 0 && n < c);

    public override Outcome Evaluate(int c) =>
        Throws && c >= limit ? throw new InvalidOperationException("Too <large>.") : new Outcome(c, limit - 0.5);
}
