namespace QnmVerify.Bench;

/// <summary>Measures each target against its baseline in one run, and prints a Markdown table.</summary>
internal static class Targets
{
    /// <param name="release">A built checkout of the release, or null to build one from the history.</param>
    /// <param name="peer">The package qnm.</param>
    /// <param name="packages">The installed packages.</param>
    /// <param name="withCatalog">Whether to time the catalogue.</param>
    public static void Print(string? release, Peer peer, Packages packages, bool withCatalog)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("qnmverify-bench");
        try
        {
            var before = new ReleaseBuild(release ?? ReleaseBuild.FromHistory(folder.FullName));
            Table.Start();
            SolverRows.BesideRelease(before);
            if (withCatalog)
            {
                ToolRows.Catalog(before.Tool, folder.FullName);
            }

            double secondsPerRatio = ToolRows.Sweeps(before.Tool);
            packages.Rows(before.Tool, secondsPerRatio);
            SolverRows.BesideOthers(peer);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
