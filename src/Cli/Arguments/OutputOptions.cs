using System.CommandLine;

namespace QnmVerify.Cli;

/// <summary><c>--format</c> and <c>--output</c>, which together say where rows go and in what form.</summary>
internal sealed class OutputOptions
{
    private readonly OutputFormat[] fileFormats;
    private readonly ChoiceOption format = new(
        "--format", "The form of the results. Default: table.", typeof(OutputFormat), "table", "csv", "json");

    private readonly Option<string> output = new("--output", "-o") { HelpName = "FILE" };

    /// <summary>Adds both options to a command that can write files of the given formats.</summary>
    public OutputOptions(Command command, params OutputFormat[] fileFormats)
    {
        this.fileFormats = fileFormats;
        output.Description = $"Write to this file, in the format that its extension names: {Extensions}.";
        command.Add(format);
        command.Add(output);
    }

    private string Extensions => OutputFormats.ListExtensions(fileFormats);

    /// <summary>Checks both options and the path. Call it before computing.</summary>
    public Destination Open(ParseResult parsed, Terminal terminal)
    {
        OutputFormat? asked = format.Read<OutputFormat>(parsed);
        if (parsed.GetValue(output) is not { } path || path == "-")
        {
            return new Destination(asked ?? OutputFormat.Table, terminal);
        }

        OutputFormat? named = OutputFormats.FromExtension(path);
        if (named is { } unsupported ? Array.IndexOf(fileFormats, unsupported) < 0 : asked is null)
        {
            throw new InputException($"--output must end in one of {Extensions}, which '{path}' does not.");
        }

        if (named is not null && asked is { } other && other != named)
        {
            throw new InputException($"--format {ChoiceOption.NameOf(other)} contradicts the extension of '{path}'.");
        }

        return new Destination((named ?? asked)!.Value, AtomicFile.Create(path));
    }
}
