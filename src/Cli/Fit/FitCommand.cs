using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;
using QnmVerify.Solver.Ringdown;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify fit</c>: the linear amplitudes of a waveform, with every child tied to its parents.</summary>
internal sealed class FitCommand
{
    private const int MaxStarts = 10_000;

    private readonly Argument<string> path = new("WAVEFORM")
    {
        Description = "A table with the columns t, h_L_M_re and h_L_M_im, or SXS's HDF5 with datasets Y_lL_mM.dat.",
    };

    private readonly Option<string[]> modes = new("--modes")
    {
        HelpName = "MODE",
        Required = true,
        AllowMultipleArgumentsPerToken = true,
        Description = "The linear modes. A mode is l,m,n or l,m,n,sign, or 220 for short.",
    };

    private readonly RemnantSpinOption spin = new();
    private readonly RealOption mass = new("--mass", "M", "The remnant's mass, in the waveform's unit. Default: 1.");
    private readonly RealOption start =
        new("--start", "T", "Fit from this time, in remnant masses from t = 0.") { Required = true };
    private readonly RealOption end = new("--end", "T", "Fit up to this time. Default: the last.");
    private readonly TextOption scan = new("--scan", "TIMES", "Also fit from each of these start times, as in 0:40:1.");
    private readonly TextOption origin =
        new("--origin", "T|peak", "Count time from this time of the file, or from its loudest sample. Default: 0.");
    private readonly HarmonicsOption harmonics = new("Read only these harmonics. Default: all.");
    private readonly TextOption group =
        new("--group", "NAME", "The group of an SXS file. Default: Extrapolated_N2.dir, or the only one.");
    private readonly Option<bool> remnant =
        new("--fit-remnant") { Description = "Fit the mass and the spin too, from those given." };
    private readonly NoSymmetryOption noSymmetry = new();
    private readonly TextOption report =
        new("--report", "FILE.html", "Write a page with data, model, residuals and a scan of the start time.");
    private readonly ThreadsOption threads = new();
    private readonly OutputOptions output;

    private FitCommand(Command command)
    {
        command.Add(path);
        Array.ForEach<Option>(
            [spin, mass, modes, start, end, scan, origin, harmonics, group, remnant, noSymmetry, report],
            command.Add);
        output = new OutputOptions(command, OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5, OutputFormat.Svg);
        command.Add(threads);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "fit",
            "Fit linear modes to a waveform, with every quadratic mode tied to its parents.",
            "fit waveform.csv --spin 0.685 --mass 0.951 --modes 220 221 440 --start 20 --end 90 --report fit.html",
            "fit waveform.csv --spin 0.685 --mass 0.951 --modes 220 440 --start 20 --scan 10:40:1 --output scan.csv",
            "fit rhOverM.h5 --origin peak --spin 0.7 --modes 220 320 --start 30 --end 90 --fit-remnant");
        var fit = new FitCommand(command);
        command.SetAction(parsed => fit.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        (string file, string? reportPath) = (parsed.GetRequiredValue(path), parsed.GetValue(report));
        RealFile.RequireDistinct([file], parsed.GetValue<string>("--output") ?? "-", reportPath);
        ModeId[] listed = Array.ConvertAll(parsed.GetRequiredValue(modes), RingdownSyntax.Mode);
        Spin given = spin.Read(parsed);
        var options = new FitOptions
        {
            Mass = mass.Read(parsed) ?? 1,
            Start = start.Read(parsed) ?? 0,
            End = end.Read(parsed) ?? double.PositiveInfinity,
            IsSymmetric = !parsed.GetValue(noSymmetry),
            FitsRemnant = parsed.GetValue(remnant),
            Threads = threads.Read(parsed),
        };
        double[] starts = parsed.GetValue(scan) is { } text ? RingdownSyntax.Times(text, scan.Name, MaxStarts) : [];

        using Destination destination = output.Open(parsed, terminal);
        using AtomicFile? page = reportPath is null ? null
            : Path.GetExtension(reportPath).ToLowerInvariant() is ".html" or ".htm" ? AtomicFile.Create(reportPath)
            : throw new InputException($"--report must end in .html; '{reportPath}' does not.");
        var read = WaveformFile.Read(file, harmonics.Read(parsed), parsed.GetValue(group), terminal.Cancellation);
        double zero = parsed.GetValue(origin) switch
        {
            null => 0,
            "peak" => read.Waveform.PeakTime(),
            string time => NumberSyntax.ParseReal(time, origin.Name),
        };
        var source = new FitSource(file, read.Group, zero, zero == 0 ? read.Waveform : read.Waveform.From(zero));
        bool isDrawn = page is not null || destination.Format == OutputFormat.Svg;
        var run = new FitRun(source, given, listed, options, starts, isDrawn, terminal.Cancellation);

        page?.Text.Write(FitPage.Of(run));
        switch (destination.Format)
        {
            case OutputFormat.Table:
                FitSummary.Write(run, destination.Text);
                break;
            case OutputFormat.Svg:
                destination.Text.Write(new FitPlots(run).Headline().ToSvg());
                break;
            default:
                FitRows.Write(run, destination);
                break;
        }

        page?.Commit();
        destination.Commit();
        Array.ForEach(run.Warnings, warning => terminal.Message($"Warning: {warning}"));
        return run.Rows.All(fit => fit.IsConverged && !OmissionNames.Shortfalls(fit.LeftOut).Any())
            ? ExitCode.Success
            : ExitCode.ToleranceMissed;
    }
}
