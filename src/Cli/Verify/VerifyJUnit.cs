using System.Xml.Linq;
using QnmVerify.Data.Rows;
using QnmVerify.Oracles;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>A run of <c>verify</c> in the JUnit XML that CI servers display: one test case for each check.</summary>
internal static class VerifyJUnit
{
    private const string Suite = "qnmverify.verify";

    public static string Render(VerifyRun run)
    {
        XAttribute[] Totals() =>
        [
            new("name", Suite),
            new("tests", run.Results.Count),
            new("failures", run.Results.Count(result => !result.Passed)),
            new("errors", 0),
            Time(run.Results.Sum(result => result.Duration.TotalSeconds)),
        ];

        var properties = new XElement(
            "properties", Property("seed", run.Settings.Seed), Property("thorough", run.Settings.Thorough));
        var suite =
            new XElement("testsuite", Totals(), properties, run.Results.Select(result => TestCase(result, run)));
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{new XElement("testsuites", Totals(), suite)}\n";
    }

    private static XElement TestCase(CheckResult result, VerifyRun run)
    {
        Outcome worst = result.Worst.Outcome;
        string measured = Invariant($"Cases: {result.Cases.Count}. Worst residual: {VerifyRun.Short(worst.Residual)}.")
            + $" Tolerance: {VerifyRun.Short(worst.Tolerance)}.";
        return new XElement(
            "testcase",
            new XAttribute("classname", Suite),
            new XAttribute("name", result.Check.Name),
            Time(result.Duration.TotalSeconds),
            result.SmallestFailure is not { } failure ? null : new XElement(
                "failure",
                new XAttribute("message", SafeText.ForScreen(VerifyRun.Cause(failure))),
                string.Join('\n', run.Failure(result).Select(SafeText.ForScreen))),
            new XElement("system-out", $"{result.Check.Statement}\n{measured}\n{result.Remark}".TrimEnd()));
    }

    private static XElement Property(string name, object value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", value));

    private static XAttribute Time(double seconds) => new("time", Invariant($"{seconds:0.000}"));
}
