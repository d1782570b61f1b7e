namespace QnmVerify.Solver.Child;

/// <summary>The child's E = u(∞) for each part of the source, and a bound on the absolute error of each.</summary>
internal readonly record struct ChildAmplitudes(Parts E, double Error);
