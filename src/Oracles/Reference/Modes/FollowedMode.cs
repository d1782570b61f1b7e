using System.Collections.Concurrent;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Reference;

/// <summary>
/// The mode that a label names, from the definition: the overtones are counted at a = 0 and followed in spin. No
/// symmetry is used, so a mirror mode, a negative spin and a positive spin weight each solve their own equations.
/// </summary>
internal static class FollowedMode
{
    // At this spin the two sequences of l = 2, n = 8 are the next two rungs of the ladder of overtones.
    private const double SpecialAnchor = 0.7;

    private static readonly ConcurrentDictionary<(int S, int L, int N, int Sign), Knot?> Schwarzschild = [];

    // Several checks ask for the same cases.
    private static readonly Memo<(ModeId Id, double Spin), Knot?> Ends = new(key => Follow(key.Id, key.Spin));
    private static readonly Memo<(ModeId Id, double Spin), PreciseMode?> Roots = new(key =>
        Rough(key.Id, key.Spin) is { } knot
            ? PreciseMode.Near(knot.Perturbation, knot.Omega, knot.A, knot.Route)
            : null);
    private static readonly Memo<(ModeId Id, double Spin), PreciseMode?> Routed =
        new(key => Roots[key]?.OnLowestRoute());

    /// <summary>The mode in 31 digits, or null if it cannot be followed to this spin.</summary>
    public static PreciseMode? Find(ModeId id, Spin spin) => Roots[(id, spin.Value)];

    /// <summary>The same, with the lowest route.</summary>
    public static PreciseMode? FindWithRoute(ModeId id, Spin spin) => Routed[(id, spin.Value)];

    /// <summary>The mode to about nine digits, or null if it cannot be followed to this spin.</summary>
    public static Knot? Rough(ModeId id, double spin) =>
        Last(id, spin) is { } knot && knot.Perturbation.Spin == spin ? knot : null;

    /// <summary>The mode at the spin, or where it was last seen on the way there.</summary>
    public static Knot? Last(ModeId id, double spin) => Ends[(id, spin)];

    /// <summary>Whether the mode at a = 0 is the algebraically special frequency −2i.</summary>
    public static bool IsSpecial(int s, int l, int n) => (Math.Abs(s), l, n) == (2, 2, 8);

    private static Knot? Follow(ModeId id, double spin) =>
        (IsSpecial(id.SpinWeight, id.L, id.N) ? SpecialStart(id, spin) : Start(id)) is { } start
        && ModeFollower.Follow(start, spin) is var end
            ? end.Perturbation.Spin == spin ? ModeFollower.Settle(end.Perturbation, end.Omega, end.A, end.Route) : end
            : null;

    private static Knot? Start(ModeId id) => Overtone(id.SpinWeight, id.L, id.N, id.Sign) is { } knot
        ? ModeFollower.Settle(new Perturbation(0, id.SpinWeight, id.M), knot.Omega, knot.A, knot.Route)
        : null;

    private static Knot? Overtone(int s, int l, int n, int sign) => Schwarzschild.GetOrAdd((s, l, n, sign), _ =>
    {
        Complex guess = n == 0 ? Eikonal(s, l, 0)
            : n == 1 ? Below(1) + Eikonal(s, l, 1) - Eikonal(s, l, 0)
            : IsSpecial(s, l, n - 1) ? new Complex(0.06, -2.3)
            : IsSpecial(s, l, n - 2) ? Below(1) + new Complex(0.01, -0.26)
            : (2 * Below(1)) - Below(2);
        guess = new Complex(sign * Math.Max(guess.Real, 0.02), guess.Imaginary);
        Route? route = n > 0 && !IsSpecial(s, l, n - 1) ? Overtone(s, l, n - 1, sign)?.Route : null;
        return ModeFollower.Settle(new Perturbation(0, s, 0), guess, (l - s) * (l + s + 1), route);

        Complex Below(int steps) => Overtone(s, l, n - steps, sign) is { Omega: var omega }
            ? new Complex(Math.Abs(omega.Real), omega.Imaginary)
            : Complex.NaN;
    });

    /// <summary>The first terms of Dolan and Ottewill's series in 1/(l + 1/2), arXiv:0908.0329.</summary>
    private static Complex Eikonal(int s, int l, int n)
    {
        (double big, double half) = (l + 0.5, n + 0.5);
        return l == 0
            ? new Complex(0.11 - (0.02 * n), -0.1 - (0.25 * n))
            : new Complex(big + ((((1 - (s * s)) / 3.0) - (5 * half * half / 36) - (115.0 / 432)) / big), -half)
                / Math.Sqrt(27);
    }

    /// <summary>A point of a sequence that does not start at a = 0, or starts there on the imaginary axis.</summary>
    private static Knot? SpecialStart(ModeId id, double spin)
    {
        int turning = id.M * id.Sign * Math.Sign(spin);
        if (turning < 0 && id.Branch == 0)
        {
            // It leaves −2i linearly in a (Maassen van den Brink, gr-qc/0001032).
            var p =
                new Perturbation(Math.CopySign(Math.Min(Math.Abs(spin), 5e-4 / -turning), spin), id.SpinWeight, id.M);
            var omega = new Complex(-8269544.0 / 700009 * id.M * p.Spin, -2);
            return ModeFollower.Settle(p, omega, (2 - p.S) * (3 + p.S));
        }

        Knot? Neighbour(int n) =>
            Rough(new ModeId(2, id.M, n, id.Sign, id.SpinWeight), Math.CopySign(SpecialAnchor, spin));

        Complex Beyond(Complex low, Complex high) => high + ((high - low) * (1 + id.Branch));

        return turning >= 0 && spin != 0 && Neighbour(6) is { } six && Neighbour(7) is { } seven
            ? ModeFollower.Settle(seven.Perturbation, Beyond(six.Omega, seven.Omega), Beyond(six.A, seven.A))
            : null;
    }
}
