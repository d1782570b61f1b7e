using QnmVerify.Solver;

namespace QnmVerify.Oracles.Tables;

/// <summary>One row of somebody's table: a mode or a channel at one spin, and the numbers stated for it.</summary>
public sealed record TableRow
{
    internal TableRow(Subject subject, double spin, IReadOnlyList<Claim> claims) =>
        (Subject, Spin, Claims) = (subject, spin, claims);

    /// <summary>
    /// Where the row stands in its source. It is handed back with the verdict and not otherwise used.
    /// </summary>
    public long Line { get; init; }

    /// <summary>The spin, as the table gives it.</summary>
    public double Spin { get; }

    /// <summary>The numbers that the row states.</summary>
    public IReadOnlyList<Claim> Claims { get; internal init; }

    /// <summary>The row's mode or channel, as text.</summary>
    public string Label => Subject.Label;

    /// <summary>The sheet, group or array that holds the row, in a file that names its tables.</summary>
    public string? Table { get; internal init; }

    internal Subject Subject { get; init; }

    /// <summary>The conventions that the layout of the row's file is known to have.</summary>
    internal Conventions Implied { get; init; }

    /// <summary>A column of values that this row leaves empty.</summary>
    internal string? Missing { get; init; }

    internal SpinPrecision SpinPrecision { get; init; }

    /// <summary>A row about one mode.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="spin">The spin.</param>
    /// <param name="claims">Its frequency, or any other number that belongs to one mode.</param>
    /// <exception cref="ArgumentException">A claim is about a ratio.</exception>
    public static TableRow ForMode(ModeId mode, Spin spin, params Claim[] claims) =>
        Create(new ModeSubject(ModeLabel.Of(mode)) { HasSign = mode.Sign < 0 }, spin, claims);

    /// <summary>A row about one channel.</summary>
    /// <param name="channel">The parents and the child.</param>
    /// <param name="spin">The spin.</param>
    /// <param name="options">The basis and the κ that the numbers are for. The other options are not used.</param>
    /// <param name="claims">Any of the ratio's parts, its total, and the child's frequency.</param>
    /// <exception cref="ArgumentException">A claim is about a single mode.</exception>
    public static TableRow ForRatio(Channel channel, Spin spin, RatioOptions options, params Claim[] claims)
    {
        ArgumentNullException.ThrowIfNull(options);
        var subject = new RatioSubject(ModeLabel.Of(channel.First), ModeLabel.Of(channel.Second), channel.L, channel.M)
        {
            Basis = options.Basis,
            Kappa1 = options.Kappa1,
            Kappa2 = options.Kappa2,
        };
        return Create(subject, spin, claims);
    }

    private static TableRow Create(Subject subject, Spin spin, Claim[] claims)
    {
        ArgumentNullException.ThrowIfNull(claims);
        foreach (Claim claim in claims.Where(claim => !subject.Has(claim.Quantity)))
        {
            throw new ArgumentException($"{subject.Label} has no {claim.Quantity}.", nameof(claims));
        }

        return new TableRow(subject, spin.Value, [.. claims]);
    }
}
