using System.Text.RegularExpressions;
using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression;

public partial class CheckManualTests
{
    [Test]
    public void The_manual_has_a_row_for_every_check_and_for_no_other()
    {
        string docs = Repository.PathOf("docs");
        var tables = Directory.GetFiles(docs, "checks*.md").Concat(Directory.GetFiles(docs, "ringdown*.md"))
            .Append(Path.Combine(docs, "your-solver.md"))
            .SelectMany(page => TableOfChecks().Matches(File.ReadAllText(page)));

        var rows = tables.SelectMany(table => FirstCell().Matches(table.Value)).Select(row => row.Groups[1].Value)
            .Distinct();

        Assert.That(rows, Is.EquivalentTo(CheckRegistry.All.Union(Verification.Checks).Select(check => check.Name)));
    }

    [GeneratedRegex(@"^\| (Check|Name) \|.*\n(\|.*\n)+", RegexOptions.Multiline)]
    private static partial Regex TableOfChecks();

    [GeneratedRegex(@"^\| `([a-z][a-z0-9-]*)`[^|`]*\|", RegexOptions.Multiline)]
    private static partial Regex FirstCell();
}
