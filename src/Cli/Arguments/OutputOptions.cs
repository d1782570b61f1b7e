using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;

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
        output.Description =
            $"Write to this file, in the format that its extension names: {OutputFormats.ListExtensions(fileFormats)}.";
        command.Add(format);
        command.Add(output);
    }

    /// <summary>Checks both options and the path. Call it before computing.</summary>
    public Destination Open(ParseResult parsed, Terminal terminal)
    {
        OutputFormat? asked = format.Read<OutputFormat>(parsed);
        if (parsed.GetValue(output) is not { } path || path == "-")
        {
            return new Destination(asked ?? OutputFormat.Table, terminal.Out, terminal.OutIsScreen);
        }

        // --format decides only where the extension says nothing.
        OutputFormat chosen = asked is not null && OutputFormats.FromExtension(path) is null
            ? asked.Value
            : OutputFormats.Require(path, fileFormats);
        if (asked is { } other && other != chosen)
        {
            throw new InputException($"--format {ChoiceName.Of(other)} contradicts the extension of '{path}'.");
        }

        return new Destination(chosen, AtomicFile.Create(path));
    }
}
