using System.CommandLine;
using QnmVerify.Data;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify merge</c>: joins the shards of a catalogue.</summary>
internal static class MergeCommand
{
    public static Command Create(Terminal terminal)
    {
        var parts = new Argument<string[]>("PART")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "The files that catalog --shard wrote, in any order and of any formats.",
        };
        var command = new ToolCommand(
            "merge",
            "Join the shards of a catalogue into the file of an unsharded run. Parts in CSV do not record "
                + "catalog's options; repeat those to have the parts held against them.",
            "merge part1.h5 part2.h5 part3.h5 --output catalog.h5",
            "merge part*.csv --max-l 3 --max-n 0 --spin 0:0.9:0.1 --output catalog.json")
        {
            parts,
        };
        var arguments = new CatalogArguments(command, areRequired: false);
        command.SetAction(parsed => CatalogScreen.Follow(terminal, progress => CatalogFile.Merge(
            parsed.GetRequiredValue(parts),
            arguments.ReadOutput(parsed),
            arguments.Read(parsed),
            progress,
            terminal.Cancellation)));
        return command;
    }
}
