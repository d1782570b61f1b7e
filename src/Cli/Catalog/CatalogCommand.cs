using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Catalog;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify catalog</c>: every channel up to a given l and n.</summary>
internal static class CatalogCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "catalog",
            "Compute the ratio of every channel up to a given l and n. If interrupted, the same command resumes.",
            "catalog --max-l 2 --max-n 0 --spin 0.7 --output small.csv",
            "catalog --max-l 3 --max-n 0 --spin 0:0.9:0.1 --output catalog.h5",
            "catalog --max-l 3 --max-n 0 --spin 0:0.9:0.1 --shard 2/4 --output part2.h5");
        var arguments = new CatalogArguments(command, areRequired: true);
        var threads = new ThreadsOption();
        var shard = new Option<string>("--shard")
        {
            HelpName = "I/N",
            Description = "Compute only part I of N, counted from 1. The merge command joins the parts.",
        };
        command.Add(shard);
        command.Add(threads);
        command.SetAction(parsed =>
        {
            Shard part = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : Shard.Whole;
            CatalogSettings settings = arguments.Read(parsed)! with { Shard = part.Index, ShardCount = part.Count };
            return CatalogScreen.Follow(terminal, progress => CatalogFile.Write(
                arguments.ReadOutput(parsed), settings, threads.Read(parsed), progress, terminal.Cancellation));
        });
        return command;
    }
}
