namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>A field with its first-order change. Exact formulas written in this type linearise themselves.</summary>
internal readonly record struct Perturbed(Series Background, Series First)
{
    public static Perturbed Zero => Series.Zero;

    public static implicit operator Perturbed(Series background) => new(background, Series.Zero);

    public static Perturbed operator +(Perturbed x, Perturbed y) => new(x.Background + y.Background, x.First + y.First);

    public static Perturbed operator -(Perturbed x, Perturbed y) => new(x.Background - y.Background, x.First - y.First);

    public static Perturbed operator *(double factor, Perturbed x) => new(factor * x.Background, factor * x.First);

    public static Perturbed operator *(Perturbed x, Perturbed y) =>
        new(x.Background * y.Background, x.Background * y.First + x.First * y.Background);

    /// <summary>The sum of a term over the four values of a tensor index.</summary>
    public static Perturbed Sum(Func<int, Perturbed> term) => term(0) + term(1) + term(2) + term(3);

    public Perturbed Derivative(Axis axis) => new(Background.Derivative(axis), First.Derivative(axis));
}
