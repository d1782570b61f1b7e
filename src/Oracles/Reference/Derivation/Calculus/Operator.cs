namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>
/// A linear differential operator, written as on paper: a field or a number multiplies, a product composes from the
/// right, and <c>op[f]</c> applies it to f.
/// </summary>
internal sealed class Operator(Func<Series, Series> apply)
{
    public Series this[Series field] => apply(field);

    public static implicit operator Operator(Series factor) => new(f => factor * f);

    public static implicit operator Operator(double factor) => new(f => factor * f);

    public static Operator operator +(Operator x, Operator y) => new(f => x[f] + y[f]);

    public static Operator operator -(Operator x, Operator y) => new(f => x[f] - y[f]);

    public static Operator operator -(Operator x) => new(f => -x[f]);

    public static Operator operator *(Operator x, Operator y) => new(f => x[y[f]]);

    public static Operator Partial(Axis axis) => new(f => f.Derivative(axis));

    public Operator Pow(int exponent) => exponent == 0 ? 1 : this * Pow(exponent - 1);
}
