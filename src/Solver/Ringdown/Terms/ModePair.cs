namespace QnmVerify.Solver.Ringdown;

/// <summary>Two parents, by their places in a <see cref="ModeSet"/>.</summary>
internal readonly record struct ModePair(int First, int Second);
