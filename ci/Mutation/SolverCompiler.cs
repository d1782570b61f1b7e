using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace QnmVerify.Mutation;

/// <summary>Compiles the solver assembly alone, in memory, which takes a second where a build takes twenty.</summary>
internal sealed class SolverCompiler
{
    private const string Folder = "src/Solver";

    private readonly CSharpCompilation compilation;

    public SolverCompiler()
    {
        SyntaxTree[] all = [.. Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(path => CSharpSyntaxTree.ParseText(
                File.ReadAllText(path), path: Path.GetRelativePath(Folder, path).Replace('\\', '/')))];
        Sources = [.. all.Where(tree => !IsUnder(tree, "obj/") && !IsUnder(tree, "bin/"))];

        // The build writes the global usings and the assembly's attributes here.
        IEnumerable<SyntaxTree> generated = all.Where(tree => Path.GetDirectoryName(tree.FilePath)
            == Path.Combine("obj", "Release", Path.GetFileName(Path.GetDirectoryName(AppContext.BaseDirectory))!));
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("QnmVerify", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        compilation = CSharpCompilation.Create(
            "QnmVerify.Solver",
            [.. Sources, .. generated],
            references,
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, allowUnsafe: true,
                concurrentBuild: false, warningLevel: 0));
    }

    public IReadOnlyList<SyntaxTree> Sources { get; }

    public SemanticModel ModelOf(SyntaxTree tree) => compilation.GetSemanticModel(tree);

    /// <summary>The assembly with the fault in it, or with none; null if that does not compile.</summary>
    public byte[]? Compile(Fault? fault)
    {
        using var image = new MemoryStream();
        Compilation mutant = fault is null ? compilation : compilation.ReplaceSyntaxTree(fault.Tree, fault.Apply());
        return mutant.Emit(image).Success ? image.ToArray() : null;
    }

    private static bool IsUnder(SyntaxTree tree, string folder) =>
        tree.FilePath.StartsWith(folder, StringComparison.Ordinal);
}
