using System.Collections.Concurrent;
using System.CommandLine;
using System.Diagnostics;
using QnmVerify.Mutation;

// The tool calls itself in this way, beside a faulty solver.
switch (args)
{
    case ["record", string file]:
        return Survey.Record(file);
    case ["compare", string file, string stage, .. string[] region]:
        return Survey.Compare(file, stage, region);
}

var count = new Option<int>("--faults") { Description = "How many faults to draw.", DefaultValueFactory = _ => 200 };
var minutes = new Option<double>("--minutes")
{
    Description = "Starts no fault after this long. Those that have started are finished.",
    DefaultValueFactory = _ => 60,
};
var workers = new Option<int>("--workers")
{
    Description = "How many faults are tried at once.",
    DefaultValueFactory = _ => Environment.ProcessorCount,
};
var seed = new Option<int>("--seed") { Description = "Picks the sample.", DefaultValueFactory = _ => 1 };
var journalPath = new Option<string>("--journal")
{
    Description = "Where trials are kept. A run resumes from it; delete it to start afresh.",
    DefaultValueFactory = _ => "artifacts/mutation.jsonl",
};
var retry = new Option<Verdict[]>("--retry")
{
    Description = "Tries the faults with these verdicts again, as after adding a check.",
    AllowMultipleArgumentsPerToken = true,
};
var only = new Option<string[]>("--only")
{
    Description = "Tries just the faults with these ids, whatever the journal says of them.",
    AllowMultipleArgumentsPerToken = true,
};
var list = new Option<bool>("--list") { Description = "Prints the sample and tries nothing." };
var command = new RootCommand("Counts the faults in the solver that qnmverify verify catches.")
{
    count, minutes, workers, seed, journalPath, retry, only, list,
};
command.SetAction(parsed =>
{
    try
    {
        return Run(parsed);
    }
    catch (Exception error) when (error is InvalidOperationException or IOException or System.Text.Json.JsonException)
    {
        Console.Error.WriteLine(error.Message);
        return 2;
    }
});
return command.Parse(args).Invoke();

int Run(ParseResult parsed)
{
    (var compiler, var clock) = (new SolverCompiler(), Stopwatch.StartNew());
    (string[] ids, int wanted) = (parsed.GetValue(only)!, parsed.GetValue(count));
    IEnumerable<Fault> sample = FaultSample.Of(compiler, parsed.GetValue(seed));
    if (ids.Length > 0)
    {
        sample = [.. sample.Where(fault => ids.Contains(fault.Id)).Take(ids.Length)];
        if (ids.Except(sample.Select(fault => fault.Id)).FirstOrDefault() is { } unknown)
        {
            throw new InvalidOperationException($"No fault of this seed has the id {unknown}.");
        }
    }

    if (parsed.GetValue(list))
    {
        Console.WriteLine(string.Join('\n', sample.Take(wanted).Select(f => $"{f.Id} {f.Kind} {f.Place} {f.Change}")));
        return 0;
    }

    var journal = new Journal(parsed.GetValue(journalPath)!);
    using var sound = new Sandbox();
    var judge = new Lazy<Judge>(() => new Judge(
        sound, compiler.Compile(null) ?? throw new InvalidOperationException("The solver does not compile.")));

    Trial Outcome(Fault fault)
    {
        if (ids.Length == 0 && journal.Find(fault) is { } known && !parsed.GetValue(retry)!.Contains(known.Verdict))
        {
            return known;
        }

        using var sandbox = new Sandbox();
        Trial trial = journal.Add(judge.Value.Try(sandbox, fault, compiler.Compile(fault)));
        Console.Error.WriteLine($"{clock.Elapsed:mm\\:ss} {trial.Verdict} {trial.Place} {trial.Change} {trial.Check}");
        return trial;
    }

    // Faults are handed out one at a time and in order, so that whenever the run ends they are a first part of the
    // list.
    ConcurrentQueue<Trial> trials = [];
    var due = sample.Take(wanted).TakeWhile(_ => clock.Elapsed.TotalMinutes < parsed.GetValue(minutes));
    try
    {
        Parallel.ForEach(
            Partitioner.Create(due, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Math.Max(1, parsed.GetValue(workers)) },
            fault => trials.Enqueue(Outcome(fault)));
    }
    catch (AggregateException failures)
    {
        throw new InvalidOperationException(failures.InnerExceptions[0].Message, failures);
    }

    return Report.Write([.. trials.Where(trial => trial.Verdict != Verdict.DoesNotCompile)], Console.Out) ? 0 : 1;
}
