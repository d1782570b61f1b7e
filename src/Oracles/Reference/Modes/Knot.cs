namespace QnmVerify.Oracles.Reference;

/// <summary>A root to about five digits, with what the next step needs.</summary>
/// <param name="Perturbation">The spin, the spin weight and m.</param>
/// <param name="Omega">The frequency.</param>
/// <param name="A">The separation constant.</param>
/// <param name="LogJacobian">See <see cref="ModeNewton{T}.LogJacobian"/>.</param>
/// <param name="Route">The route that served.</param>
/// <param name="MaxHeight">The highest route on which doubles would serve.</param>
internal sealed record Knot(
    Perturbation Perturbation, Complex Omega, Complex A, Complex LogJacobian, Route Route, double MaxHeight)
{
    /// <summary>How far above that a route may lie before a lower one is sought. 0 while doubles serve.</summary>
    public double Excused { get; init; }

    /// <summary>artanh a, in which a mode stays smooth up to the extremal limit.</summary>
    public double Rapidity { get; } = Math.Atanh(Perturbation.Spin);

    /// <summary>Whether the mode has run into the imaginary axis, where its sequence ends.</summary>
    public bool IsOnAxis => Math.Abs(Omega.Real) < 5e-7;
}
