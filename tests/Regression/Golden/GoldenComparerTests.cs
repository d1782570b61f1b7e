namespace QnmVerify.Tests.Regression;

public class GoldenComparerTests
{
    private const string Header = "spin,basis,direct_re,A_re,error\n";
    private const string Accepted = Header + "0.7,spheroidal,0.1232475104966431,5400,1E-14\n";

    [TestCase("0.7,spheroidal,0.1232475104966431,5400,1E-14\r\n")]
    [TestCase("0.7,spheroidal,0.1232475104966517,5400.000000001,3E-13\n")]
    public void Last_digit_noise_passes(string row) =>
        Assert.That(GoldenComparer.Differences(Header + row, Accepted), Is.Empty);

    [TestCase("0.7,spheroidal,0.1232475104996431,5400,1E-14",
        "direct_re: 0.1232475104966431 became 0.1232475104996431: moved by 3.0e-12")]
    [TestCase("0.7,spheroidal,-0.1232475104966431,5400,1E-14", "moved by 2.5e-1")]
    [TestCase("0.7,spheroidal,0.1232475104966431,5400.0000001,1E-14", "line 2, A_re")]
    [TestCase("0.7,spheroidal,NaN,5400,1E-14", "direct_re")]
    [TestCase("0.7,spheroidal,,5400,1E-14", "direct_re")]
    [TestCase("0.7000000000000001,spheroidal,0.1232475104966431,5400,1E-14", "spin")]
    [TestCase("0.7,spherical,0.1232475104966431,5400,1E-14", "basis: spheroidal became spherical")]
    [TestCase("0.7,spheroidal,0.1232475104966431,5400,1E-9", "error")]
    [TestCase("0.7,spheroidal,0.1232475104966431,5400,0", "error")]
    [TestCase("0.7,spheroidal,0.1232475104966431,5400", "4 cells")]
    [TestCase("", "1 lines")]
    public void A_real_change_is_named(string row, string expected) =>
        Assert.That(GoldenComparer.Differences(Header + row, Accepted).Single(), Does.Contain(expected));

    [Test]
    public void An_inflated_error_does_not_excuse_a_moved_value() => Assert.That(
        GoldenComparer.Differences(Header + "0.7,spheroidal,0.1232475114966431,5400,1E-3", Accepted),
        Has.One.Contains("direct_re"));

    [Test]
    public void A_renamed_column_is_a_change() => Assert.That(
        GoldenComparer.Differences(Accepted.Replace("direct", "total"), Accepted).Single(), Does.Contain("header"));

    [Test]
    public async Task A_change_leaves_the_accepted_file_alone_and_a_received_one_beside_it()
    {
        using var folder = new TemporaryFolder();
        await File.WriteAllTextAsync(folder["x.verified.csv"], Accepted);

        Assert.That(await GoldenFile.Compare(folder.Path, "x", Accepted.Replace("431,", "432,")), Is.Null);
        Assert.That(folder.Names, Has.Length.EqualTo(1));

        string changed = Accepted.Replace("0.123", "0.124");
        Assert.That(await GoldenFile.Compare(folder.Path, "x", changed), Does.Contain("moved by 1.0e-3"));
        Assert.That(await File.ReadAllTextAsync(folder["x.received.csv"]), Is.EqualTo(changed));
        Assert.That(await File.ReadAllTextAsync(folder["x.verified.csv"]), Is.EqualTo(Accepted));
    }

    [Test]
    public async Task A_missing_golden_file_fails()
    {
        using var folder = new TemporaryFolder();
        Assert.That(await GoldenFile.Compare(folder.Path, "x", Accepted), Does.Contain("ci/accept-golden.sh"));
    }
}
