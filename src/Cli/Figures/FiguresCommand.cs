using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Oracles.Figures;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify figures</c>: redraws the paper's figures from the solver.</summary>
internal static class FiguresCommand
{
    public static Command Create(Terminal terminal)
    {
        var output = new Option<string>("--output")
        {
            HelpName = "FOLDER",
            Description = "Where each figure goes, as SVG with its data beside it as CSV. It is made if need be.",
            Required = true,
        };
        var threads = new ThreadsOption();
        var command = new ToolCommand(
            "figures", "Redraw every figure of Ma and Yang's paper from the solver.", "figures --output figures")
        {
            output,
            threads,
        };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(output), threads.Read(parsed), terminal));
        return command;
    }

    private static int Run(string folder, int threads, Terminal terminal)
    {
        CreateFolder(folder);
        RealFile.RequireDistinct(
            [], [.. PaperFigures.All.SelectMany(f => (string[])[f.Name + ".svg", f.Name + ".csv"])
                .Select(name => Path.Combine(folder, name))]);
        List<AtomicFile> files = [];
        AtomicFile Start(string name)
        {
            files.Add(AtomicFile.Create(Path.Combine(folder, name)));
            return files[^1];
        }

        try
        {
            // Every path is checked before anything is computed, and nothing is replaced until everything is.
            var targets = PaperFigures.All.Select(f => (Start($"{f.Name}.svg"), Start($"{f.Name}.csv"))).ToList();
            using (var progress = new ProgressLine(terminal, "figures", PaperFigures.All.Count))
            {
                var computed = OrderedParallel.Map(
                    PaperFigures.All, figure => figure.Compute(terminal.Cancellation), threads, terminal.Cancellation);
                foreach (var (curves, figure, (svg, csv)) in computed.Zip(PaperFigures.All, targets))
                {
                    svg.Text.Write(FigureWriter.ToSvg(figure, curves));
                    FigureWriter.WriteCsv(figure, curves, csv.Text);
                    progress.Advance();
                }
            }

            files.ForEach(file => file.Commit());
            files.ForEach(file => terminal.Out.WriteLine(SafeText.ForScreen(file.Path)));
            return ExitCode.Success;
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    private static void CreateFolder(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || folder.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException($"'{folder}' is not a folder name.");
        }

        if (File.Exists(RealFile.Of(folder).Path))
        {
            throw new InputException($"Cannot write into '{folder}': it is a file, and --output must name a folder.");
        }

        try
        {
            Directory.CreateDirectory(RealFile.Of(folder).Path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw OutputFileStream.CannotWrite(folder, failure);
        }
    }
}
