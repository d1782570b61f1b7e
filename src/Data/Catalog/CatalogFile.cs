using QnmVerify.Data.Catalog;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Solver;

namespace QnmVerify.Data;

/// <summary>
/// Writes the ratios of every channel up to a given l and n as <c>.csv</c>, <c>.json</c> or <c>.h5</c>. A file appears
/// only when it is complete. Safe from many threads, for different files.
/// </summary>
public static class CatalogFile
{
    internal static readonly OutputFormat[] Formats = [OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5];

    /// <summary>Computes a catalogue. After an interruption the same call resumes, from <c>FILE.partial</c>.</summary>
    /// <param name="path">The file. Its extension names the format.</param>
    /// <param name="settings">What decides the rows.</param>
    /// <param name="threads">How many threads compute, or null for one on each core. It changes no row.</param>
    /// <param name="progress">Follows the run.</param>
    /// <param name="cancellation">Stops the run, and keeps what is done.</param>
    /// <exception cref="InputException">A setting is out of range, or the file cannot be written.</exception>
    /// <exception cref="OutsideDomainException">A spin is not that of a black hole.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static CatalogSummary Write(
        string path,
        CatalogSettings settings,
        int? threads = null,
        CatalogProgress? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(settings);
        if (threads < 1)
        {
            throw new InputException($"A catalogue needs at least one thread, not {threads}.");
        }

        var plan = new CatalogPlan(settings);
        return new CatalogRun(plan, threads ?? Environment.ProcessorCount, progress ?? new(), cancellation)
            .WriteTo(path, OutputFormats.Require(path, Formats));
    }

    /// <summary>Joins the shards of a catalogue into the file that one run would have written.</summary>
    /// <param name="parts">The shards' files, in any order and of any formats.</param>
    /// <param name="path">The file to write. Its extension names the format.</param>
    /// <param name="settings">
    /// What the parts were computed with. CSV does not record it, so without it the rows alone must tell.
    /// </param>
    /// <param name="progress">Follows the run.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="InputException">A part is missing, doubled, unfinished or of another catalogue.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static CatalogSummary Merge(
        IReadOnlyList<string> parts,
        string path,
        CatalogSettings? settings = null,
        CatalogProgress? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(parts);
        progress ??= new();
        OutputFormat format = OutputFormats.Require(path, Formats);
        RealFile.RequireDistinct(parts, path);
        using var destination = new Destination(format, AtomicFile.Create(path));
        var set = PartSet.Open(parts, settings, progress.Tell, cancellation);
        var writer = new CatalogWriter(set.Plan, progress.Tell) { ToolVersion = set.ToolVersion };
        return writer.Write(new PartJoiner(set, progress, cancellation).Results(), destination, path);
    }
}
