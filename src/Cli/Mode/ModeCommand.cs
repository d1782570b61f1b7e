using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify mode</c>: frequencies and separation constants.</summary>
internal sealed class ModeCommand
{
    private readonly ModesArgument modes = new("One or more modes.");
    private readonly SpinOption spin = new();
    private readonly ToleranceOption tolerance = new();
    private readonly ThreadsOption threads = new();
    private readonly OutputOptions output;

    private readonly Option<string> mass = new("--mass")
    {
        HelpName = "SOLAR_MASSES",
        Description = "The black hole's mass. Adds the frequency in hertz and the damping time in seconds.",
    };

    private readonly Option<string> redshift = new("--redshift")
    {
        HelpName = "Z",
        Description = "The source's redshift, with --mass as its mass in the source frame. Default: 0.",
    };

    private ModeCommand(Command command)
    {
        command.Add(modes);
        command.Add(spin);
        command.Add(mass);
        command.Add(redshift);
        command.Add(tolerance);
        output = new OutputOptions(command, OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5, OutputFormat.Svg);
        command.Add(threads);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "mode",
            "Compute the frequencies and separation constants of quasinormal modes.",
            "mode 220 --spin 0.7",
            "mode 220 221 2,-2,0 --spin 0:0.99:0.01 --format csv",
            "mode 220 --spin 0.7 --mass 62 --redshift 0.09",
            "mode 220 330 --spin -0.99:0.99:0.01 --output modes.svg");
        var mode = new ModeCommand(command);
        command.SetAction(parsed => mode.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        ModeId[] ids = modes.Read(parsed);
        SpinGrid spins = spin.Read(parsed);
        SweepSize.Check((double)ids.Length * spins.Count);
        ModeSettings settings = ReadSettings(parsed);
        int threadCount = threads.Read(parsed);

        using Destination destination = output.Open(parsed, terminal);
        var sweep = new Sweep(
            ids.Length * spins.Count,
            job => [ModeRow.Solve(ids[job % ids.Length], spins[job / ids.Length], settings, terminal.Cancellation)]);
        Layout<ModeRow> layout =
            destination.Format == OutputFormat.Svg ? new ModePlotLayout(settings) : new ModeLayout(settings);
        return sweep.Run(layout, destination, threadCount, terminal);
    }

    private ModeSettings ReadSettings(ParseResult parsed)
    {
        (string? massText, string? redshiftText) = (parsed.GetValue(mass), parsed.GetValue(redshift));
        if (massText is null && redshiftText is not null)
        {
            throw new InputException("--redshift needs --mass: frequencies in units of the mass do not depend on it.");
        }

        double z = redshiftText is null ? 0 : NumberSyntax.ParseReal(redshiftText, redshift.Name);
        if (z < 0)
        {
            throw new InputException($"--redshift must not be negative, but it is {redshiftText}.");
        }

        double? solarMasses = massText is null ? null : NumberSyntax.ParsePositive(massText, mass.Name);
        return new ModeSettings(tolerance.Read(parsed), solarMasses, z);
    }
}
