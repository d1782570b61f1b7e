using Microsoft.CodeAnalysis;

namespace QnmVerify.Mutation;

/// <summary>
/// Every fault, in an order that a seed fixes. Token faults and region faults take turns, within each so do the
/// solver's folders, and within a folder the kinds of token. Any first part of it is therefore a stratified sample.
/// </summary>
internal static class FaultSample
{
    // It holds labels and range checks, and no physics.
    private const string LabelsFolder = "Model";

    public static IEnumerable<Fault> Of(SolverCompiler solver, int seed)
    {
        var stages = solver.Sources.GroupBy(Fault.StageOf).Where(stage => stage.Key != LabelsFolder)
            .OrderBy(stage => Fault.Hash($"{seed} {stage.Key}"), StringComparer.Ordinal).ToList();
        return InTurn(
        [
            InTurn(stages.Select(stage => Tokens(stage, seed))),
            InTurn(stages.Select(stage => Regions(stage, solver, seed))),
        ]).DistinctBy(fault => fault.Id);
    }

    private static IEnumerable<Fault> Tokens(IEnumerable<SyntaxTree> stage, int seed) => InTurn(stage
        .SelectMany(TokenFaults.In)
        .OrderBy(fault => Fault.Hash($"{seed} {fault.Id}"), StringComparer.Ordinal)
        .GroupBy(fault => fault.Kind));

    private static IEnumerable<Fault> Regions(IEnumerable<SyntaxTree> stage, SolverCompiler solver, int seed) => stage
        .SelectMany(RegionFaults.Places)
        .Select(place => (Place: place, Rank: Fault.Hash($"{seed} {place.SyntaxTree.FilePath} {place.Span}")))
        .OrderBy(entry => entry.Rank, StringComparer.Ordinal)
        .Select(entry => RegionFaults.At(
            solver.ModelOf(entry.Place.SyntaxTree), entry.Place, new Random(Convert.ToInt32(entry.Rank, 16))))
        .OfType<Fault>();

    /// <summary>One from each list in turn, computed only as they are asked for.</summary>
    private static IEnumerable<Fault> InTurn(IEnumerable<IEnumerable<Fault>> lists)
    {
        var waiting = new Queue<IEnumerator<Fault>>(lists.Select(list => list.GetEnumerator()));
        while (waiting.TryDequeue(out IEnumerator<Fault>? list))
        {
            if (list.MoveNext())
            {
                yield return list.Current;
                waiting.Enqueue(list);
            }
        }
    }
}
