namespace QnmVerify.Solver.Reconstruction;

/// <summary>A differential operator on polynomials. <c>(Delta + 2 * Beta)[f]</c> reads as (δ + 2β)f.</summary>
internal sealed class LinearOperator(Func<Polynomial, Polynomial> apply)
{
    public Polynomial this[Polynomial field] => apply(field);

    public static LinearOperator operator +(LinearOperator x, LinearOperator y) => new(f => x[f] + y[f]);

    public static LinearOperator operator +(LinearOperator x, Polynomial y) => new(f => x[f] + y * f);

    public static LinearOperator operator -(LinearOperator x, Polynomial y) => x + -y;

    public static LinearOperator operator -(LinearOperator x) => new(f => -x[f]);

    public static LinearOperator operator *(Polynomial x, LinearOperator y) => new(f => x * y[f]);

    public LinearOperator Power(int exponent) => new(f => exponent == 0 ? f : Power(exponent - 1)[this[f]]);
}
