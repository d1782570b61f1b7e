using System.CommandLine;
using System.CommandLine.Parsing;
using QnmVerify.Data;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify mode</c>: frequencies, separation constants, excitation factors and mixing.</summary>
internal sealed class ModeCommand
{
    private const int MaxMixingL = 60;

    private readonly ModesArgument modes = new("One or more modes, with n up to 20 or 8_1.");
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

    private readonly Option<string> spinWeight = new("--spin-weight")
    {
        HelpName = "S",
        Description = "The field: 0 scalar, 1 or -1 electromagnetic, 2 or -2 gravitational. Adds s. Default: -2.",
    };

    private readonly Option<bool> excitation = new("--excitation")
    {
        Description = "Adds the excitation factor of the Teukolsky equation, and its error.",
    };

    private readonly Option<string> mixing = new("--mixing")
    {
        HelpName = "LMAX",
        Description = "Adds the share of each spherical harmonic up to this l in the mode's spheroidal one.",
    };

    private ModeCommand(Command command)
    {
        // Which labels are modes depends on the spin weight, so with that option they are judged when it is read.
        Action<ArgumentResult> asGravitational = modes.Validators[0];
        modes.Validators[0] = result =>
        {
            if (result.GetResult(spinWeight) is null)
            {
                asGravitational(result);
            }
        };
        command.Add(modes);
        command.Add(spin);
        command.Add(mass);
        command.Add(redshift);
        command.Add(spinWeight);
        command.Add(excitation);
        command.Add(mixing);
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
            "mode 110 --spin 0.7 --spin-weight -1 --excitation --mixing 3 --format json",
            "mode 220 330 --spin -0.99:0.99:0.01 --output modes.svg");
        var mode = new ModeCommand(command);
        command.SetAction(parsed => mode.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        ModeId[] ids = ReadModes(parsed);
        SpinGrid spins = spin.Read(parsed);
        SweepSize.Check((double)ids.Length * spins.Count);
        ModeSettings settings = ReadSettings(parsed, ids);
        int threadCount = threads.Read(parsed);

        using Destination destination = output.Open(parsed, terminal);
        if (destination.Format == OutputFormat.Svg && (settings.HasExcitation || settings.Mixing.Count > 0))
        {
            throw new InputException("A plot shows frequencies only: --excitation and --mixing need another format.");
        }

        var sweep = new Sweep(
            ids.Length * spins.Count,
            job => [ModeRow.Solve(ids[job % ids.Length], spins[job / ids.Length], settings, terminal.Cancellation)]);
        Layout<ModeRow> layout =
            destination.Format == OutputFormat.Svg ? new ModePlotLayout(settings) : new ModeLayout(settings);
        return sweep.Run(layout, destination, threadCount, terminal);
    }

    private ModeId[] ReadModes(ParseResult parsed)
    {
        if (parsed.GetValue(spinWeight) is not { } text)
        {
            return modes.Read(parsed);
        }

        int s = NumberSyntax.ParseInteger(text, spinWeight.Name, -2, 2);
        try
        {
            return Array.ConvertAll(parsed.GetRequiredValue(modes), label => ModeId.ParseWithSpinWeight(label, s));
        }
        catch (FormatException refusal)
        {
            throw new InputException(refusal.Message);
        }
    }

    /// <summary>The coefficients start at |s|, so that the columns do not depend on which m are asked for.</summary>
    private (int FirstL, int Count) ReadMixing(string text, ModeId[] ids)
    {
        int first = ids.Min(id => Math.Abs(id.SpinWeight));
        return (first, NumberSyntax.ParseInteger(text, mixing.Name, first, MaxMixingL) - first + 1);
    }

    private ModeSettings ReadSettings(ParseResult parsed, ModeId[] ids)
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
        return new ModeSettings(tolerance.Read(parsed), solarMasses, z)
        {
            HasSpinWeight = parsed.GetValue(spinWeight) is not null || Array.Exists(ids, id => id.SpinWeight != -2),
            HasBranch = Array.Exists(ids, id => id.Branch != 0),
            HasExcitation = parsed.GetValue(excitation),
            Mixing = parsed.GetValue(mixing) is { } largest ? ReadMixing(largest, ids) : default,
        };
    }
}
