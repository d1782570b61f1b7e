namespace QnmVerify.Oracles.Figures;

/// <summary>One panel of the paper's figures: how it is labelled, and how its curves are computed.</summary>
/// <param name="Name">The stem of its file names.</param>
/// <param name="Title">Its heading.</param>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Compute">Runs the solver.</param>
internal sealed record Figure(
    string Name, string Title, FigureAxis X, FigureAxis Y, Func<CancellationToken, IReadOnlyList<Curve>> Compute);

/// <summary>A quantity, with its name in a CSV header and its label on an axis.</summary>
internal sealed record FigureAxis(string Column, string Label)
{
    public static FigureAxis Spin { get; } = new("spin", "spin a");

    public bool IsLogarithmic { get; init; }

    /// <summary>Whether the values are angles, whose jumps of 2π mean nothing.</summary>
    public bool IsPhase { get; init; }

    /// <summary>The part that is shown, or null for all of the data.</summary>
    public (double Min, double Max)? Range { get; init; }
}

/// <summary>Points that are joined by a line, or marked one by one.</summary>
internal sealed record Curve(string Name, IReadOnlyList<(double X, double Y)> Points, bool IsJoined = true)
{
    public static Curve Marks(string name, params (double X, double Y)[] points) => new(name, points, IsJoined: false);
}
