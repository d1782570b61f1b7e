using System.CommandLine;
using QnmVerify.Mutation;

// The tool calls itself in this way, beside a faulty solver.
if (args is ["survey", string action, string file])
{
    return action == "record" ? Survey.Record(file) : Survey.Compare(file);
}

var count = new Option<int>("--faults") { Description = "How many faults to try.", DefaultValueFactory = _ => 210 };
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
    count, seed, journalPath, retry, only, list,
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
    var compiler = new SolverCompiler();
    string[] ids = parsed.GetValue(only)!;
    List<Fault> sample = [.. FaultFinder.Sample(compiler.Sources, parsed.GetValue(seed))
        .Where(fault => ids.Length == 0 || ids.Contains(fault.Id))];
    if (ids.Except(sample.Select(fault => fault.Id)).FirstOrDefault() is { } unknown)
    {
        throw new InvalidOperationException($"No fault has the id {unknown}. Its line may have changed.");
    }

    if (parsed.GetValue(list))
    {
        Console.WriteLine(string.Join('\n', sample.Take(parsed.GetValue(count))
            .Select(fault => $"{fault.Id} {fault.Kind} {fault.Place} {fault.Change}")));
        return 0;
    }

    var journal = new Journal(parsed.GetValue(journalPath)!);
    using var sandbox = new Sandbox();
    var judge = new Lazy<Judge>(() => new Judge(
        sandbox, compiler.Compile(null) ?? throw new InvalidOperationException("The solver does not compile.")));

    Trial Outcome(Fault fault)
    {
        if (ids.Length == 0 && journal.Find(fault) is { } known && !parsed.GetValue(retry)!.Contains(known.Verdict))
        {
            return known;
        }

        Trial trial = journal.Add(judge.Value.Try(fault, compiler.Compile(fault)));
        Console.Error.WriteLine($"{trial.Verdict} {trial.Place} {trial.Change} {trial.Check}");
        return trial;
    }

    IEnumerable<Trial> trials = sample.Select(Outcome).Where(trial => trial.Verdict != Verdict.DoesNotCompile);
    return Report.Write([.. trials.Take(parsed.GetValue(count))], Console.Out) ? 0 : 1;
}
