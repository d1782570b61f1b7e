using System.Text.RegularExpressions;
using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression;

public partial class CheckManualTests
{
    [Test]
    public void The_manual_has_a_row_for_every_check_and_for_no_other()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/checks.md")).Split("### The ledger")[0];

        var rows = FirstCell().Matches(manual).Select(row => row.Groups[1].Value);

        Assert.That(rows, Is.EquivalentTo(CheckRegistry.All.Select(check => check.Name)));
    }

    [GeneratedRegex(@"^\| `([a-z][a-z0-9-]*)` \|", RegexOptions.Multiline)]
    private static partial Regex FirstCell();
}
