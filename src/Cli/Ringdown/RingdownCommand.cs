using System.CommandLine;
using System.Numerics;
using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify ringdown</c>: the children of given linear modes, and the waveform with them.</summary>
internal sealed class RingdownCommand
{
    private readonly Argument<string[]> amplitudes = new("AMPLITUDES")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "A table with the columns mode, amplitude_re and amplitude_im, or items such as 220=1 221=-2+i. "
            + "Amplitudes are at t = 0, in remnant masses.",
    };

    private readonly RemnantSpinOption spin = new();
    private readonly NoSymmetryOption noSymmetry = new();
    private readonly RealOption start =
        new("--start", "T", "Rank the children at this time, in remnant masses. Default: 0.");
    private readonly RealOption threshold =
        new("--threshold", "SIZE", "Leave out children that are smaller then. Default: 1e-9.");
    private readonly TextOption top = new("--top", "N", "List only the first N rows.");
    private readonly Option<bool> leftOut = new("--left-out") { Description = "List what is left out, and why." };
    private readonly ThreadsOption threads = new();
    private readonly WaveformArguments waveform;
    private readonly OutputOptions output;

    private RingdownCommand(Command command)
    {
        command.Add(amplitudes);
        Array.ForEach<Option>([spin, noSymmetry, start, threshold, top, leftOut], command.Add);
        waveform = new WaveformArguments(command);
        output = new OutputOptions(command, OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5, OutputFormat.Svg);
        command.Add(threads);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "ringdown",
            "Predict the quadratic modes that given linear modes drive, and the waveform with them.",
            "ringdown 220=1 221=-2+i 330=0.2 --spin 0.7 --start 10 --top 10",
            "ringdown amplitudes.csv --spin 0.7 --times 0:100:0.1 --harmonics 2,2 4,4 --output waveform.csv",
            "ringdown amplitudes.csv --spin 0.7 --inclination 1 --mass 60 --distance 400 --output strain.svg");
        var ringdown = new RingdownCommand(command);
        command.SetAction(parsed => ringdown.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string[] items = parsed.GetRequiredValue(amplitudes);
        if (Array.Find(items, item => item is ['-', '-', ..]) is { } misspelt)
        {
            throw new InputException($"Unrecognized option '{misspelt}'.");
        }

        bool isFile = items is [string only] && (!only.Contains('=', StringComparison.Ordinal) || File.Exists(only));
        string? file = isFile ? items[0] : null;
        RealFile.RequireDistinct([file], parsed.GetValue<string>("--output") ?? "-");
        var options = new RingdownOptions
        {
            IsSymmetric = !parsed.GetValue(noSymmetry),
            Start = start.Read(parsed) ?? 0,
            Threshold = threshold.Read(parsed) ?? RingdownOptions.Default.Threshold,
            Threads = threads.Read(parsed),
        };
        int? rows =
            parsed.GetValue(top) is { } count ? NumberSyntax.ParseInteger(count, top.Name, 1, int.MaxValue) : null;
        IEnumerable<KeyValuePair<ModeId, Complex>> given =
            file is null ? items.Select(RingdownSyntax.Amplitude) : AmplitudeFile.Read(file, terminal.Cancellation);
        var model = new RingdownModel(spin.Read(parsed), given, options);

        using Destination destination = output.Open(parsed, terminal);
        WaveformRequest? request = waveform.Read(parsed, options.Start, destination.Format == OutputFormat.Svg);
        if (request is not null && (rows is not null || parsed.GetValue(leftOut)))
        {
            throw new InputException("--top and --left-out choose rows of a list, so they do not go with a waveform.");
        }

        var coverage = new Coverage(model, request?.Harmonics, terminal.Cancellation);
        JsonObject Settings() => waveform.Describe(parsed, ChildRows.Settings(model));
        if (request is not null)
        {
            new WaveformView(model, request, terminal.Cancellation).Write(destination, Settings, coverage.Trailer);
        }
        else if (parsed.GetValue(leftOut))
        {
            ChildRows.WriteLeftOut(coverage.LeftOut.Take(rows ?? int.MaxValue), destination, Settings);
        }
        else
        {
            RingdownChild[] listed = [.. model.Children(null, terminal.Cancellation).Take(rows ?? int.MaxValue)];
            new ChildRows(listed, options.Threshold, waveform.Seconds(parsed))
                .Write(destination, Settings, coverage.Trailer);
        }

        destination.Commit();
        return coverage.Report(terminal);
    }
}
