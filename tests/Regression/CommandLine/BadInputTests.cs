namespace QnmVerify.Tests.Regression;

public class BadInputTests
{
    [TestCase("mode 220 --spin 1.2", "1.2")]
    [TestCase("mode 220 --spin -0.9999991", "0.999999")]
    [TestCase("mode 220 --spin nan", "finite")]
    [TestCase("mode 220 --spin Infinity", "finite")]
    [TestCase("mode 220 --spin 0.1,,0.2", "finite")]
    [TestCase("mode 220 --spin 0:0.9", "first:last:step")]
    [TestCase("mode 220 --spin 0:1:0.1", "0.9999")]
    [TestCase("mode 220 --spin 0:0.9:0", "zero")]
    [TestCase("mode 220 --spin 0:0.9:1e-300", "too small")]
    [TestCase("mode 220 --spin 0:0.9:nan", "'nan'")]
    [TestCase("mode 220 --spin 0.9:0:0.1", "leads away")]
    [TestCase("mode 220 --spin 0:0.5:5e-7", "million")]
    [TestCase("mode 220 --spin -0.9:0.9:1e-28", "million")]
    [TestCase("mode 220 221 --spin 0:0.5:1e-6", "million")]
    [TestCase("mode 220", "--spin")]
    [TestCase("mode --spin 0.7", "argument missing")]
    [TestCase("mode 2,3,0 --spin 0.7", "|m| <= l")]
    [TestCase("mode 2,3,0", "|m| <= l")]
    [TestCase("mode 1,1,0 --spin 0.7", "l from 2")]
    [TestCase("mode 21,0,0 --spin 0.7", "to 20")]
    [TestCase("mode 2,2,21 --spin 0.7", "overtone")]
    [TestCase("mode 2,2,0,0 --spin 0.7", "sign")]
    [TestCase("mode 22 --spin 0.7", "'22' is not a mode")]
    [TestCase("mode @220 --spin 0.7", "'@220' is not a mode")]
    [TestCase("mode 220 --spin 0.7 --spinn", "Unrecognized option '--spinn'")]
    [TestCase("mode 220 --spin 0.7 --mass 0", "--mass")]
    [TestCase("mode 220 --spin 0.7 --mass nan", "--mass")]
    [TestCase("mode 220 --spin 0.7 --mass 60 --redshift -2", "--redshift")]
    [TestCase("mode 220 --spin 0.7 --redshift 1", "needs --mass")]
    [TestCase("mode 220 --spin 0.7 --format xml", "table, csv, json")]
    [TestCase("mode 220 --spin 0.7 --format svg", "table, csv, json")]
    [TestCase("mode 220 --spin 0.7 --output x.xlsx", ".csv, .json, .h5, .svg")]
    [TestCase("mode 220 --spin 0.7 --output x.csv --format json", "contradicts")]
    [TestCase("mode 220 --spin 0.7 --output no/such/x.csv", "does not exist")]
    [TestCase("mode 220 --spin 0.7 --threads 0", "--threads")]
    [TestCase("ratio 220 --spin 0.7", "two parents")]
    [TestCase("ratio 220 220 220 --spin 0.7", "two parents")]
    [TestCase("ratio 2,2,0 2,-2,0,-1 --spin 0.7", "branch cut")]
    [TestCase("ratio 2,2,0 2,-2,0,-1 --spin 0:0.9:1e-6", "branch cut")]
    [TestCase("ratio 2,2,0 2,1,0,-1 --spin 0", "branch cut")]
    [TestCase("ratio 220 220 --spin 0.7 --child 3", "at least 4")]
    [TestCase("ratio 220 220 --spin 0.7 --child 4:2000000000", "at most 60")]
    [TestCase("ratio 220 220 --spin 0.7 --child 8:4", "lowest:highest")]
    [TestCase("ratio 220 220 --spin 0.7 --child 4.5", "whole number")]
    [TestCase("ratio 220 220 --spin 0:0.9:1e-5 --child 4:20", "million")]
    [TestCase("ratio 220 220 --spin 0.7 --basis 1", "spheroidal, spherical")]
    [TestCase("ratio 220 220 --spin 0.7 --method magic", "green")]
    [TestCase("ratio 220 220 --spin 0.7 --kappa 1", "two values")]
    [TestCase("ratio 220 220 --spin 0.7 --kappa 1 nan", "--kappa")]
    [TestCase("ratio 220 220 --spin 0.7 --tolerance 0", "--tolerance")]
    [TestCase("ratio 220 220 --spin 0.7 --tolerance nan", "--tolerance")]
    [TestCase("catalog --max-l 2 --max-n 0 --spin 0.7", "--output")]
    [TestCase("catalog --max-l 1 --max-n 0 --spin 0.7 --output x.csv", "from 2 to 8")]
    [TestCase("catalog --max-l 2 --max-n 4 --spin 0.7 --output x.csv", "from 0 to 3")]
    [TestCase("catalog --max-l 2 --max-n 0 --spin -0.995:0:0.5 --output x.csv", "promised domain")]
    [TestCase("catalog --max-l 2 --max-n 0 --spin 0.7 --output x.svg", ".csv, .json, .h5")]
    [TestCase("catalog --max-l 8 --max-n 3 --spin 0:0.9:0.01 --output no/such/x.csv", "does not exist")]
    [TestCase("catalog --max-l 2 --max-n 0 --spin 0.7 --output x.csv --shard 0/4", "from 1 to 4")]
    [TestCase("catalog --max-l 2 --max-n 0 --spin 0.7 --output x.csv --shard 5/4", "from 1 to 4")]
    [TestCase("catalog --max-l 2 --max-n 0 --spin 0.7 --output x.csv --shard 3", "I/N")]
    [TestCase("modes 220", "'modes' is not a command")]
    public void Bad_input_exits_2_with_its_cause_on_one_line(string line, string cause)
    {
        ToolRun run = Tool.RunLine(line);

        Assert.That(run.ExitCode, Is.EqualTo(2), run.Error);
        Assert.That(run.Out, Is.Empty);
        Assert.That(run.Error.TrimEnd(), Does.StartWith("qnmverify: ").And.Contain(cause).And.Not.Contain("\n"));
    }

    [Test]
    public void An_escape_in_an_argument_does_not_reach_the_terminal() =>
        Assert.That(Tool.RunLine("mode \u001b[2J --spin 0.7").Error, Does.Contain(@"'\u001b[2J' is not a mode"));

    [TestCase("ratio 2,2,0 2,1,0,-1 --spin 0 --output")]
    [TestCase("mode 220 --spin 2 --output")]
    public void A_refused_run_leaves_an_existing_file_as_it_was(string line)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["old.csv"], "old");

        Assert.That(Tool.RunLine(line, folder["old.csv"]).ExitCode, Is.EqualTo(2));
        Assert.That(File.ReadAllText(folder["old.csv"]), Is.EqualTo("old"));
        Assert.That(folder.Names, Has.Length.EqualTo(1));
    }
}
