using System.Xml.Linq;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Runs;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>A run of <c>verify</c> in the JUnit XML that CI servers display: one test case for each check.</summary>
internal static class VerifyJUnit
{
    private const string Suite = "qnmverify.verify";

    public static string Render(VerificationReport report)
    {
        List<XElement> cases =
        [
            .. report.Results.Select(result => Judged(result, report)),
            .. report.Skipped.Select(skipped => TestCase(skipped.Check.Name, 0, Note("skipped", skipped.Reason))),
        ];

        // A CI server reads no exit code from the file, so a run that fails with no failed check needs a case to say
        // so.
        if (!report.Passed && report.Failures.Count == 0)
        {
            cases.Add(TestCase("verdict", 0, Note("failure", report.Summary, Wording.Coverage(report))));
        }

        XAttribute[] Totals() =>
        [
            new("name", Suite),
            new("tests", cases.Count),
            new("failures", cases.Elements("failure").Count()),
            new("errors", 0),
            new("skipped", cases.Elements("skipped").Count()),
            Time(report.Results.Sum(result => result.Duration.TotalSeconds)),
        ];

        var properties = new XElement(
            "properties",
            Property("seed", report.Settings.Seed),
            Property("thorough", report.Settings.Thorough),
            report.Subject is { } subject ? Property("solver", subject.Name) : null);
        var suite = new XElement("testsuite", Totals(), properties, cases);
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{new XElement("testsuites", Totals(), suite)}\n";
    }

    private static XElement Judged(CheckResult result, VerificationReport report)
    {
        (string worst, string tolerance) = Wording.Measures(result);
        string measured = Invariant($"Cases: {result.Cases.Count}. Worst residual: {worst}. Tolerance: {tolerance}.");

        // JUnit has no expected failure. Like pytest, we report one as skipped, which is neither green nor red.
        XElement? verdict = report.FailureOf(result) is { } failure
            ? Note("failure", failure.Smallest.Cause, Wording.Lines(failure, report.Settings))
            : result.Disagreements.Count > 0
            ? Note("skipped", Wording.KnownDisagreement, result.Disagreements.Select(Wording.Line))
            : null;
        return TestCase(
            result.Check.Name,
            result.Duration.TotalSeconds,
            verdict,
            new XElement("system-out", $"{result.Check.Statement}\n{measured}\n{result.Remark}".TrimEnd()));
    }

    private static XElement TestCase(string name, double seconds, params XElement?[] content) =>
        new("testcase", new XAttribute("classname", Suite), new XAttribute("name", name), Time(seconds), content);

    private static XElement Note(string element, string message, IEnumerable<string>? lines = null) =>
        new(element, new XAttribute("message", message), lines is null ? null : string.Join('\n', lines));

    private static XElement Property(string name, object value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", value));

    private static XAttribute Time(double seconds) => new("time", Invariant($"{seconds:0.000}"));
}
