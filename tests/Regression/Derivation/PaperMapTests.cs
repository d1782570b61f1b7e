using System.Text.RegularExpressions;
using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression.Derivation;

public partial class PaperMapTests
{
    // The number of \label commands in the source of arXiv:2401.15516.
    private const int LabelsInThePaper = 109;

    // Each row's cells are its labels, its subject, its code and its checks.
    private static readonly string[][] Rows = [.. File.ReadLines(Repository.PathOf("docs", "paper-map.md"))
        .Where(line => line.StartsWith("| ", StringComparison.Ordinal) && line.Contains('`'))
        .Select(line => line.Trim('|').Split('|'))];

    private static IEnumerable<string> Labels => Rows.SelectMany(row => Find(Quoted(), row[0]));

    [Test]
    public void Every_label_of_the_paper_is_listed_once() =>
        Assert.That(Labels.ToList(), Is.Unique.And.Count.EqualTo(LabelsInThePaper));

    [Test]
    public void Every_row_names_code_that_exists()
    {
        var files = Rows.Select(row => Find(Link(), row[2]).Select(path => Repository.PathOf("docs", path)).ToList());
        Assert.That(files, Has.None.Empty);
        Assert.That(files.SelectMany(row => row).Where(file => !File.Exists(file)), Is.Empty);
    }

    [Test]
    public void Every_row_names_checks_that_exist()
    {
        var checks = Rows.Select(row => Find(Quoted(), row[3]).ToList());
        Assert.That(checks, Has.None.Empty);
        Assert.That(checks.SelectMany(row => row).Except(CheckRegistry.All.Select(check => check.Name)), Is.Empty);
    }

    [Test]
    public void Every_label_that_the_code_cites_is_the_papers()
    {
        var cited = Directory.EnumerateFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Find(Citation(), File.ReadAllText(file)));
        Assert.That(cited.Except(Labels), Is.Empty);
    }

    [Test]
    public void Every_number_that_is_cited_with_a_label_is_that_of_the_map()
    {
        static IEnumerable<string> Pairs(string file) => Numbered().Matches(File.ReadAllText(file))
            .Select(match => $"{match.Groups[1]} {match.Groups[2]}");

        var cited = Directory.EnumerateFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Concat(Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md")).SelectMany(Pairs);
        Assert.That(cited.Except(Pairs(Repository.PathOf("docs", "paper-map.md"))), Is.Empty);
    }

    private static IEnumerable<string> Find(Regex pattern, string text) =>
        pattern.Matches(text).Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"Eq\. \((\w+)\),? (?:`|<c>)?((?:app:)?eq:[\w:]*\w)")]
    private static partial Regex Numbered();

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\]\(([^)]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\b((?:(?:eq|app|fig|(?:sub)*sec):)+\w+)")]
    private static partial Regex Citation();
}
