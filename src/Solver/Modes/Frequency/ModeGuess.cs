namespace QnmVerify.Solver.Modes;

/// <summary>Where to start the search for a mode with Re ω &gt; 0, and how to set the continued fraction.</summary>
/// <param name="Omega">The estimate of ω.</param>
/// <param name="A">The estimate of the separation constant.</param>
/// <param name="Depth">The least number of rows of the fraction.</param>
/// <param name="Inversion">The row at which to invert it.</param>
internal readonly record struct ModeGuess(Complex Omega, Complex A, int Depth, int Inversion);
