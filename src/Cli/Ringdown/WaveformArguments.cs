using System.CommandLine;
using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>The waveform that <c>ringdown</c> is asked for.</summary>
/// <param name="Times">In seconds if there is a scale, and else in remnant masses.</param>
/// <param name="Harmonics">The harmonics, or null for the strain or for the loudest ones.</param>
/// <param name="Direction">The observer's angles, if the strain is wanted.</param>
/// <param name="Scale">The physical units, if any.</param>
internal sealed record WaveformRequest(
    double[] Times, (int L, int M)[]? Harmonics, (double Inclination, double Phase)? Direction, SourceScale? Scale);

/// <summary>The options of <c>ringdown</c> that ask for a waveform, and those that set its units.</summary>
internal sealed class WaveformArguments
{
    private const int MaxTimes = 2_000_000;

    private readonly Option<string> times = new("--times")
    {
        HelpName = "TIMES",
        Description = "Give the waveform at first:last:step, in remnant masses, or in seconds with --mass. "
            + "Default: 100 remnant masses from the start.",
    };

    private readonly HarmonicsOption harmonics = new("Give h_lm(t) for these. Default: the loudest ones.");
    private readonly RealOption inclination =
        new("--inclination", "ANGLE", "Give h+ and hx at this angle from the axis, in radians.");
    private readonly RealOption phase = new("--phase", "ANGLE", "The observer's azimuth, in radians. Default: 0.");
    private readonly RealOption mass = new("--mass", "M", "The remnant's mass in solar masses, for seconds and hertz.");
    private readonly RealOption distance =
        new("--distance", "D", "The luminosity distance in Mpc, for a waveform with --mass.");
    private readonly RealOption redshift =
        new("--redshift", "Z", "The redshift, which multiplies the mass by 1 + z. Default: 0.");

    public WaveformArguments(Command command) =>
        Array.ForEach<Option>([times, harmonics, inclination, phase, mass, distance, redshift], command.Add);

    /// <summary>One remnant mass in seconds, if the mass is given.</summary>
    public double? Seconds(ParseResult parsed) => Scale(parsed)?.Seconds;

    /// <summary>The request, or null if no option asks for a waveform.</summary>
    public WaveformRequest? Read(ParseResult parsed, double start, bool isPlot)
    {
        bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };
        void Needs(Option option, Option other)
        {
            if (Has(option) && !Has(other))
            {
                throw new InputException($"{option.Name} needs {other.Name} too.");
            }
        }

        Needs(phase, inclination);
        Needs(distance, mass);
        Needs(redshift, mass);
        SourceScale? scale = Scale(parsed);
        if (!(isPlot || Has(times) || Has(harmonics) || Has(inclination) || Has(distance)))
        {
            return null;
        }

        Needs(mass, distance);
        return Has(harmonics) && Has(inclination)
            ? throw new InputException("The strain at an --inclination sums all the harmonics, so drop --harmonics.")
            : new WaveformRequest(
                parsed.GetValue(times) is { } text
                    ? RingdownSyntax.Times(text, times.Name, MaxTimes)
                    : [.. Enumerable.Range(0, 1001).Select(i => (start + (i / 10.0)) * (scale?.Seconds ?? 1))],
                harmonics.Read(parsed),
                inclination.Read(parsed) is { } angle ? (angle, phase.Read(parsed) ?? 0) : null,
                scale);
    }

    public JsonObject Describe(ParseResult parsed, JsonObject settings)
    {
        (string, RealOption)[] named =
        [
            ("inclination", inclination), ("phase", phase), ("solar_masses", mass), ("megaparsecs", distance),
            ("redshift", redshift),
        ];
        foreach ((string name, RealOption option) in named)
        {
            if (option.Read(parsed) is { } value)
            {
                settings[name] = value;
            }
        }

        return settings;
    }

    private SourceScale? Scale(ParseResult parsed) => mass.Read(parsed) is { } solarMasses
        ? new SourceScale(solarMasses, distance.Read(parsed) ?? 1, redshift.Read(parsed) ?? 0)
        : null;
}
