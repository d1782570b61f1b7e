using System.IO.Compression;
using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.Loader;

namespace QnmVerify.Bench;

/// <summary>The release that is the baseline: its tool, and its solver loaded into this process beside ours.</summary>
internal sealed class ReleaseBuild
{
    public const string Commit = "7f7c08d";

    private readonly Assembly solver;

    /// <param name="checkout">A checkout whose tool has been built in the Release configuration.</param>
    public ReleaseBuild(string checkout)
    {
        Tool = Tool.BuiltIn(checkout);
        string library = Path.Combine(Path.GetDirectoryName(Tool.Program)!, "QnmVerify.Solver.dll");
        solver = new AssemblyLoadContext(Commit).LoadFromAssemblyPath(library);
    }

    public Tool Tool { get; }

    /// <summary>Its 220×220→44 ratio, as a function of the spin.</summary>
    public Func<double, object> Ratio => Solve(nameof(QuadraticRatio), New(nameof(Channel), Mode220, Mode220));

    /// <summary>Its mode 220.</summary>
    public Func<double, object> Mode => Solve(nameof(QuasinormalMode), Mode220);

    private Expression Mode220 =>
        New(nameof(ModeId), Expression.Constant(2), Expression.Constant(2), Expression.Constant(0));

    /// <summary>Builds the release from this repository's history, and returns the checkout.</summary>
    public static string FromHistory(string folder)
    {
        (string archive, string checkout) = (Path.Combine(folder, "release.zip"), Path.Combine(folder, "release"));
        ProcessRun.Successful("git", "-C", ProcessRun.Repository, "archive", "--output", archive, Commit);
        ZipFile.ExtractToDirectory(archive, checkout);
        string project = Path.Combine(checkout, "src/Cli");
        ProcessRun.Successful(
            "dotnet", "build", project, "-c", "Release", "--disable-build-servers", "-p:NuGetAudit=false");
        return checkout;
    }

    /// <summary>Its <c>Solve(subject, spin)</c>, with every later argument at its default.</summary>
    private Func<double, object> Solve(string type, Expression subject)
    {
        ParameterExpression a = Expression.Parameter(typeof(double));
        MethodInfo solve = TypeOf(type).GetMethod("Solve")!;
        IEnumerable<Expression> defaults = solve.GetParameters()[2..].Select(p => Expression.Default(p.ParameterType));
        Expression call = Expression.Call(solve, [subject, New(nameof(Spin), a), .. defaults]);
        return Expression.Lambda<Func<double, object>>(call, a).Compile();
    }

    private NewExpression New(string type, params Expression[] arguments) =>
        Expression.New(TypeOf(type).GetConstructor([.. arguments.Select(argument => argument.Type)])!, arguments);

    private Type TypeOf(string name) => solver.GetType($"QnmVerify.Solver.{name}", throwOnError: true)!;
}
