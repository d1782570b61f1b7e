using System.Text;
using System.Text.Json;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Tests.Regression;

public class LedgerTests
{
    private const string Frequency = """ "of": "omega", "modes": ["220"], "spin": 0 """;
    private const string Recorded = """, "ours": [0.373671684418, -0.088962315689], "disagreement": "Open." """;

    [TestCase("[0.37367, -0.08896]", "agrees", true)]
    [TestCase("[0.3736, -0.0889]", "agrees", true)]
    [TestCase("[0.37360, -0.0889]", "differs", false)]
    [TestCase("[0.37360, -0.0889], \"uncertainty\": 1e-4", "agrees", true)]
    [TestCase("[0.37367, 0.08896]", "differs", false)]
    [TestCase("[0.37367, 0.08896]" + Recorded, "known disagreement", true)]
    [TestCase("[0.37367, -0.08896]" + Recorded, "agrees", false)]
    [TestCase("[0.37367, 0.08896], \"ours\": [0.3736717, -0.0889623], \"disagreement\": \"\"", "differs", false)]
    public void An_entry_is_only_data(string value, string verdict, bool passes)
    {
        LedgerRow row = Read($"{Frequency}, \"value\": {value}").Compare(Examinee.Ours);

        Assert.That((row.Verdict, row.Outcome.Passed), Is.EqualTo((verdict, passes)));
    }

    [TestCase(Frequency, "value")]
    [TestCase(Frequency + ", \"value\": [1, 2], \"disagreement\": \"Open.\"", "records our value")]
    [TestCase(Frequency + ", \"value\": [1]", "two numbers")]
    [TestCase(Frequency + ", \"value\": [1, 2], \"bassis\": 1", "bassis")]
    public void A_malformed_entry_is_refused_with_its_cause(string entry, string cause) =>
        Assert.That(() => Read(entry), Throws.TypeOf<JsonException>().With.Message.Contains(cause).IgnoreCase);

    [Test]
    public void Nakano_and_Ioka_are_a_disagreement_at_their_own_distance() => Assert.That(
        new NakanoIokaCheck().Run().Disagreements.Single().Distance, Is.EqualTo(0.233).Within(1e-3));

    [Test]
    public void A_solver_that_fails_leaves_rows_that_differ()
    {
        var broken = SolverUnderTest.Real with { Ratio = (_, _, _) => throw new InvalidOperationException() };

        var ratios = PublishedLedger.Compare(Examinee.Of(broken)).Where(row => row.Entry.Value.Modes.Length == 2);

        Assert.That(ratios.Select(row => row.Verdict), Is.Not.Empty.And.All.EqualTo("differs"));
    }

    private static LedgerEntry Read(string entry) => PublishedLedger.Read(new MemoryStream(Encoding.UTF8.GetBytes(
        $$"""[{ "source": "s", "citation": "c", "convention": "M = 1", "values": [{ {{entry}} }] }]"""))).Single();
}
