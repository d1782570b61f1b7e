using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// A folder uses only those before it. Public types share a namespace across folders, so the compiler is asked in
/// which file each name is declared.
/// </summary>
public class LayerTests
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; "
        + "global using System.IO; global using System.Linq; global using System.Numerics; "
        + "global using System.Threading; global using System.Threading.Tasks;";

    // The files at the top of src/Data come first in it. References between projects are the compiler's to refuse.
    private static readonly string[] Layers =
    [
        .. In("Solver", "Model Numerics Harmonics Modes Radial Reconstruction Source Child Interpolation Ringdown"),
        .. In("Oracles", "Reference Subjects Framework Tables Ledger Checks Runs Figures"),
        "Data", .. In("Data", "Syntax Files Rows Sweeps Catalog Tables Waveforms"),
    ];

    private static readonly Lazy<SyntaxTree[]> Sources = new(() =>
    [
        .. from project in new[] { "Solver", "Oracles", "Data" }
           from path in Directory.GetFiles(Repository.PathOf("src", project), "*.cs", SearchOption.AllDirectories)
           let name = Path.GetRelativePath(Repository.PathOf("src"), path).Replace('\\', '/')
           where name.Split('/')[1] is not ("bin" or "obj")
           select CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: name),
    ]);

    private static readonly Lazy<(string File, string Name, string Layer)[]> AllUses = new(() => Uses(Sources.Value));

    [Test]
    public void Every_file_is_in_a_known_layer() =>
        Assert.That(Sources.Value.Select(tree => LayerOf(tree.FilePath)).Distinct(), Is.EquivalentTo(Layers));

    [Test]
    public void A_folder_uses_only_those_before_it() => Assert.That(Backward(AllUses.Value), Is.Empty);

    [Test]
    public void The_reference_takes_only_labels_from_the_solver()
    {
        var uses = AllUses.Value.Where(use => LayerOf(use.File) == "Oracles/Reference");
        Assert.That(uses.Where(use => use.Layer is not ("Oracles/Reference" or "Solver/Model")), Is.Empty);
    }

    [Test]
    public void A_backward_use_is_found()
    {
        SyntaxTree[] planted =
        [
            CSharpSyntaxTree.ParseText("class Early { int x = Late.Limit; }", path: "Solver/Model/Early.cs"),
            CSharpSyntaxTree.ParseText("class Late : Early { public const int Limit = 1; }", path: "Solver/Child/L.cs"),
        ];
        Assert.That(Backward(Uses(planted)).Select(use => use.Name), Is.EquivalentTo(["Late", "Limit"]));
    }

    private static IEnumerable<string> In(string project, string folders) =>
        folders.Split(' ').Select(folder => $"{project}/{folder}");

    private static string LayerOf(string file) => string.Join('/', file.Split('/')[..^1].Take(2));

    private static IEnumerable<(string File, string Name, string Layer)> Backward(
        IEnumerable<(string File, string Name, string Layer)> uses) =>
        uses.Where(use => Array.IndexOf(Layers, use.Layer) > Array.IndexOf(Layers, LayerOf(use.File)));

    /// <summary>Each name that a file uses, and the layer that declares it.</summary>
    private static (string File, string Name, string Layer)[] Uses(SyntaxTree[] trees)
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("qnmverify", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            "Layers", [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], libraries);
        return
        [
            .. (from tree in trees
                let model = compilation.GetSemanticModel(tree)
                from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                let symbol = model.GetSymbolInfo(name).Symbol
                where symbol is not (null or INamespaceSymbol)
                from declaration in symbol.Locations.Where(location => location.IsInSource)
                select (tree.FilePath, symbol.Name, LayerOf(declaration.SourceTree!.FilePath))).Distinct(),
        ];
    }
}
