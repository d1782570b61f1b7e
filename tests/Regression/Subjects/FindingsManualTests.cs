using System.Globalization;
using System.Text.RegularExpressions;
using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression;

public partial class FindingsManualTests
{
    [TestCase("qnm", 8)]
    [TestCase("pykerr", 7)]
    public void Each_replay_in_the_manual_draws_the_case_of_its_row(string package, int highest)
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/your-solver.md"));
        MatchCollection rows = Row().Matches(manual[manual.IndexOf($"| `{package}` ", StringComparison.Ordinal)..]
            .Split("\n\n")[0]);

        var drawn = rows.Select(row => Verification.Run(new OurSolver(), new()
        {
            Only = ["compare-modes"],
            Claims = new() { MaxL = highest, MaxN = highest },
            Settings = new() { CaseNumber = int.Parse(row.Groups[2].Value, CultureInfo.InvariantCulture) },
        }).Results[0].Cases[0].Description);

        Assert.That(drawn, Is.Not.Empty.And.EqualTo(rows.Select(row => row.Groups[1].Value)));
    }

    [GeneratedRegex(@"^\| `([^`]+)` \|.*\| (\d+) \|$", RegexOptions.Multiline)]
    private static partial Regex Row();
}
