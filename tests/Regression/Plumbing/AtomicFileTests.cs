using System.Runtime.Versioning;
using QnmVerify.Data;
using QnmVerify.Data.Files;

namespace QnmVerify.Tests.Regression;

public class AtomicFileTests
{
    [Test]
    public void A_file_is_replaced_only_when_committed([Values] bool commit)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["a.csv"], "old");
        using (AtomicFile file = AtomicFile.Create(folder["a.csv"]))
        {
            file.Text.Write("new");
            file.Text.Flush();
            Assert.That(File.ReadAllText(folder["a.csv"]), Is.EqualTo("old"));
            if (commit)
            {
                file.Commit();
            }
        }

        Assert.That(File.ReadAllText(folder["a.csv"]), Is.EqualTo(commit ? "new" : "old"));
        Assert.That(folder.Names, Has.Length.EqualTo(1));
    }

    [Test]
    public void A_folder_is_refused()
    {
        using var folder = new TemporaryFolder();
        Assert.That(
            () => AtomicFile.Create(folder.Path), Throws.TypeOf<InputException>().With.Message.Contain("folder"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_permissions_are_kept()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["real.csv"], "old");
        File.SetUnixFileMode(folder["real.csv"], Private);
        File.CreateSymbolicLink(folder["link.csv"], "real.csv");

        AtomicFile.WriteAllText(folder["link.csv"], "new");

        Assert.That(File.ReadAllText(folder["real.csv"]), Is.EqualTo("new"));
        Assert.That(File.GetUnixFileMode(folder["real.csv"]), Is.EqualTo(Private));
    }

    [TestCase("full.csv", "No space left")]
    [TestCase("full.json", "No space left")]
    [TestCase("full.svg", "No space left")]
    [TestCase("full.h5", "HDF5 needs an ordinary file")]
    [Platform("Linux")]
    public void A_full_device_is_named_with_the_path(string name, string cause)
    {
        using var folder = new TemporaryFolder();
        File.CreateSymbolicLink(folder[name], "/dev/full");

        ToolRun run = Tool.RunLine("mode 220 --spin 0.7 --output", folder[name]);

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain($"Cannot write '{folder[name]}': {cause}"));
    }
}
