namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>The Boyer–Lindquist coordinates, in the order of a vector's components.</summary>
internal enum Axis
{
    T,
    R,
    Theta,
    Phi,
}
