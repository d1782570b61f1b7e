using System.CommandLine;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using QnmVerify.Bench;

var python = new Option<string>("--python")
{
    Description = "The Python in which to look for the peer, the package qnm.",
    DefaultValueFactory = _ => "python3",
};
var skipCatalog =
    new Option<bool>("--skip-catalog") { Description = "Leave out the full catalogue, which takes minutes." };
var targets = new Command("targets", "Print the table of speed and memory targets.") { python, skipCatalog };
targets.SetAction(parsed => Targets.Print(new Peer(parsed.GetRequiredValue(python)), !parsed.GetValue(skipCatalog)));

var cases = new Option<int>("--cases") { Description = "How many random cases.", DefaultValueFactory = _ => 1000 };
var seed = new Option<int>("--seed") { Description = "The seed of the cases.", DefaultValueFactory = _ => 1 };
var accepted = new Option<bool>("--accepted") { Description = "Draw from the whole accepted domain." };
var accuracy = new Command("accuracy", "Hold stated errors against finer runs.") { cases, seed, accepted };
accuracy.SetAction(
    parsed => AccuracyStudy.Run(parsed.GetValue(cases), parsed.GetValue(seed), parsed.GetValue(accepted)));

var operations = new Command("operations", "Count a ratio's operations, and compare with the processor's limit.");
operations.SetAction(_ => OperationCount.Print());

var kernels = new Command("kernels", "Time each stage with BenchmarkDotNet.");
IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
kernels.SetAction(_ => BenchmarkRunner.Run<Kernels>(config).HasCriticalValidationErrors ? 1 : 0);

return new RootCommand("Measures QnmVerify's speed, memory and accuracy.") { targets, accuracy, operations, kernels }
    .Parse(args).Invoke();
