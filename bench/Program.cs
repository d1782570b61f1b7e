using System.CommandLine;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using QnmVerify.Bench;

var release = new Option<string>("--release")
{
    Description = $"A checkout of {ReleaseBuild.Commit} with its tool built. By default it is built from the history.",
};
var python = new Option<string>("--python")
{
    Description = "The Python in which to look for the peer, the package qnm.",
    DefaultValueFactory = _ => "python3",
};
var tool = new Option<string>("--tool") { Description = "The command qnmverify of the installed NuGet tool." };
var wheel = new Option<string>("--wheel-command") { Description = "The command qnmverify of the installed wheel." };
var wheelPython = new Option<string>("--wheel-python") { Description = "The Python that has the wheel installed." };
var skipCatalog = new Option<bool>("--skip-catalog") { Description = "Leave out the catalogue." };
var targets = new Command("targets", "Print the table of speed and memory targets.")
{
    release, python, tool, wheel, wheelPython, skipCatalog,
};
targets.SetAction(parsed => Targets.Print(
    parsed.GetValue(release),
    new Peer(parsed.GetRequiredValue(python)),
    new Packages(parsed.GetValue(tool), parsed.GetValue(wheel), parsed.GetValue(wheelPython)),
    !parsed.GetValue(skipCatalog)));

var figure = new Option<string>("--figure") { Description = "The SVG file to draw." };
var extremal = new Command("extremal", "Follow 220x220->44 and ->54 towards a = 1.") { figure };
extremal.SetAction(parsed => ExtremalStudy.Run(parsed.GetValue(figure)));

var cases = new Option<int>("--cases") { Description = "How many random cases.", DefaultValueFactory = _ => 1000 };
var seed = new Option<int>("--seed") { Description = "The seed of the cases.", DefaultValueFactory = _ => 1 };
var domain = new Option<StudyDomain>("--domain") { Description = "Where to draw the cases." };
var accuracy = new Command("accuracy", "Hold stated errors against finer runs.") { cases, seed, domain };
accuracy.SetAction(parsed => AccuracyStudy.Run(parsed.GetValue(cases), parsed.GetValue(seed), parsed.GetValue(domain)));

var operations = new Command("operations", "Count a ratio's operations, and compare with the processor's limit.");
operations.SetAction(_ => OperationCount.Print());

var kernels = new Command("kernels", "Time each stage with BenchmarkDotNet.");
IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
kernels.SetAction(_ => BenchmarkRunner.Run<Kernels>(config).HasCriticalValidationErrors ? 1 : 0);

var root = new RootCommand("Measures QnmVerify's speed, memory and accuracy.")
{
    targets, accuracy, extremal, operations, kernels,
};
return root.Parse(args).Invoke();
