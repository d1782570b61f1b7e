using System.Text;
using System.Text.Json;
using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Tests.Regression;

public class LedgerTests
{
    private const string Frequency = """ "of": "omega", "modes": ["220"], "spin": 0, "allowed": 1e-4 """;

    [TestCase("[0.37367, -0.08896]", "agrees", true)]
    [TestCase("[0.37367, 0.08896]", "differs", false)]
    [TestCase("[0.37367, 0.08896], \"disagreement\": \"A sign.\"", "known disagreement", true)]
    [TestCase("[0.37367, -0.08896], \"disagreement\": \"No longer.\"", "agrees", false)]
    public void An_entry_is_only_data(string value, string verdict, bool passes)
    {
        LedgerRow row = Read($"{Frequency}, \"value\": {value}").Compare(SolverUnderTest.Real);

        Assert.That((row.Verdict, row.Outcome.Passed), Is.EqualTo((verdict, passes)));
    }

    [TestCase(Frequency, "value")]
    [TestCase(Frequency + ", \"value\": [1]", "two numbers")]
    [TestCase(Frequency + ", \"value\": [1, 2], \"bassis\": 1", "bassis")]
    public void A_malformed_entry_is_refused_with_its_cause(string entry, string cause) =>
        Assert.That(() => Read(entry), Throws.TypeOf<JsonException>().With.Message.Contains(cause).IgnoreCase);

    [Test]
    public void A_solver_that_fails_leaves_rows_that_differ()
    {
        var broken = SolverUnderTest.Real with { Ratio = (_, _, _) => throw new InvalidOperationException() };

        var ratios = PublishedLedger.Compare(broken).Where(row => row.Entry.Value.Modes.Length == 2);

        Assert.That(ratios.Select(row => row.Verdict), Is.Not.Empty.And.All.EqualTo("differs"));
    }

    private static LedgerEntry Read(string entry) => PublishedLedger.Read(new MemoryStream(Encoding.UTF8.GetBytes(
        $$"""[{ "source": "s", "citation": "c", "convention": "M = 1", "values": [{ {{entry}} }] }]"""))).Single();
}
