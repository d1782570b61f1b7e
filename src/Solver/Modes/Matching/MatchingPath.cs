using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// A path from the horizon to infinity along which neither radial solution outgrows the other, for Re ω &gt; 0.
/// </summary>
/// <remarks>
/// With ζ = −(r₊ − r₋)/ln x and k = σ₊(r₊ − r₋), the solutions go as exp ±i(ωζ + 2ω ln ζ − k/ζ). The path keeps that
/// phase nearly real: it leaves the horizon towards arg k, turns through the region round |ζ| = √|k/ω| in which the
/// mode stands between its turning points, and goes to infinity on the side where the outgoing wave decays.
/// </remarks>
internal sealed class MatchingPath
{
    // How far the legs lean from neutral to the side where the marches are stable.
    private const double Lean = 0.6;
    private const double SteepestRay = 0.8 * Math.PI;

    // The power 1 suits zero-damped modes, which stand beside the horizon, and a negative swing those with m near l.
    private static readonly Shape[] Shapes =
    [
        new(0.7), new(1.5, Power: 1), new(0.7, Swing: 0.5), new(0.7, Swing: -1, Power: 1), new(0.1),
        new(0.7, Swing: -2, Power: 1), new(1.5, Swing: -0.5),
    ];

    // Whether the first corner needs the horizon's series as an asymptotic one.
    private readonly bool startsFar;

    private MatchingPath(RadialPath path, bool startsFar) => (Path, this.startsFar) = (path, startsFar);

    /// <summary>The number of shapes. Which loses the fewest digits depends on the turning points.</summary>
    public static int ShapeCount => Shapes.Length;

    private RadialPath Path { get; }

    /// <summary>
    /// Every shape, and if none has served, every shape again with a start where the horizon's series converges.
    /// That takes more chords, but a start from the asymptotic series can fail in double-double.
    /// </summary>
    public static IEnumerable<int> ShapesToTry(Func<bool> hasServed) =>
        Enumerable.Range(0, 2 * ShapeCount).TakeWhile(shape => shape != ShapeCount || !hasServed());

    /// <summary>z = r − r₊ at a point ζ.</summary>
    public static Complex Offset(Complex zeta, double gap) => gap / (Complex.Exp(gap / zeta) - 1);

    public static MatchingPath For<T>(in RadialEquation<T> equation, int shape)
        where T : unmanaged, IScalar<T>
    {
        double gap = equation.Hole.Gap.Magnitude;
        Complex omega = equation.Omega.ToComplex(), k = gap * equation.Sigma.ToComplex();
        (double width, double swing, double power) = Shapes[shape % ShapeCount];
        double side = k.Real < 0 ? 1 : -1;
        double neutral = side * Math.Atan2(Math.Abs(k.Imaginary), Math.Abs(k.Real));
        double outer = Math.Min(Lean - omega.Phase, SteepestRay);
        double middle = Math.Pow(k.Magnitude / omega.Magnitude, power);

        // The steeper the leg, the nearer it starts to x = −1, where the series does not cancel.
        double near = gap / (1.2 + (Math.PI - 1.2) * Math.Pow(Math.Sin(neutral), 2));

        // The smallest term of the series is at most (1 + (r₊ − r₋)/|z|)^(−2|σ₊|), times powers that the indices set.
        double digits = 45 + equation.Lambda.Magnitude / 3 + 10 * omega.Magnitude;
        double far = gap / (Math.Exp(digits * gap / k.Magnitude) - 1);
        bool startsFar = shape < ShapeCount && far > near && CanStartFar(equation);
        double radius = startsFar ? far : near;
        double turnFrom = Math.Max(radius, middle * Math.Exp(-width));
        double turnTo = Math.Max(middle * Math.Exp(width), turnFrom * Math.Exp(width));
        List<Complex> corners = [];
        while (true)
        {
            double turned = Math.Clamp(Math.Log(radius / turnFrom) / Math.Log(turnTo / turnFrom), 0, 1);
            double inner = Inner(Math.Min(radius, turnFrom));
            Complex zeta = Complex.FromPolarCoordinates(radius, inner + turned * (outer - inner));
            corners.Add(Offset(zeta, gap));
            if (radius >= Math.Max(turnTo, 1.5 * gap))
            {
                return new MatchingPath(new RadialPath(corners, Complex.FromPolarCoordinates(1, outer)), startsFar);
            }

            // A chord must not cut the curve by more than a few radians of the phase, nor skip part of the turn.
            double growth = radius >= turnFrom && turned < 1 ? Math.Log(turnTo / turnFrom) / 8 : 0.3;
            double next = radius * (1 + Math.Min(Math.Min(growth, 0.3), Math.Sqrt(2 * radius / k.Magnitude)));
            radius = radius < turnFrom ? Math.Min(next, turnFrom) : next;
        }

        // The leg leans so that k/ζ makes up for the growth of ζ^(2iω). From afar it can lean by more.
        double Inner(double size)
        {
            double needed = -2 * omega.Imaginary * size * Math.Max(0, Math.Log(middle / size)) / k.Magnitude;
            double lean = startsFar ? Lean : Math.Min(Lean, Math.Asin(Math.Min(1, needed)));
            return neutral + side * (lean + swing * Math.Min(1, size / middle * Math.Exp(width)));
        }
    }

    /// <summary>
    /// The path's chords, out to where the large-r series serves nearby frequencies too. Null if they are too many,
    /// or if the path crosses the negative axis of z, beyond which X is on another sheet.
    /// </summary>
    public Chords<T>? Lay<T>(in ReducedEquation<T> equation, Arena arena)
        where T : unmanaged, IScalar<T>
    {
        for (int i = 0; i < Path.Ray; i++)
        {
            if (Math.Abs(Path.Corners[i + 1].Phase - Path.Corners[i].Phase) >= Math.PI)
            {
                return null;
            }
        }

        return Chords<T>.Lay(equation, Path, 1.02 * new AsymptoticSeries<T>(equation, Path.Direction, arena).Radius);
    }

    /// <summary>The solution from the horizon up to one stop, and that from infinity down to another.</summary>
    public (RadialMarch<T> Outward, RadialMarch<T> Inward) Marches<T>(
        in ReducedEquation<T> equation, Chords<T> chords, int outwardTo, int inwardTo, Arena arena)
        where T : unmanaged, IScalar<T>
    {
        Block<TaylorStep<T>> steps = chords.Steps(equation, arena);
        RadialValue<T> near = HorizonStart.At(equation, chords[0].Z, startsFar);
        RadialValue<T> far = new AsymptoticSeries<T>(equation, Path.Direction, arena).At(chords[chords.Last].Z);
        return (chords.March(steps, near, 0, outwardTo, arena), chords.March(steps, far, chords.Last, inwardTo, arena));
    }

    /// <summary>
    /// Whether the horizon's series can be cut off at its smallest terms. What that drops is e^(−2π|Re σ₊|) times
    /// powers of σ₊ and exponentials of the indices, which are all allowed for generously.
    /// </summary>
    private static bool CanStartFar<T>(in RadialEquation<T> equation)
        where T : unmanaged, IScalar<T>
    {
        Complex sigma = equation.Sigma.ToComplex(), omega = equation.Omega.ToComplex();
        return 2 * Math.PI * (Math.Abs(sigma.Real) - Math.Abs(equation.M) - Math.Sqrt(equation.Lambda.Magnitude))
            > 80 + (6 - 4 * omega.Imaginary) * Math.Log(2 + sigma.Magnitude);
    }

    /// <param name="Width">The half-width of the turn in ln |ζ|.</param>
    /// <param name="Swing">How much wider than usual the inner leg swings.</param>
    /// <param name="Power">The power of |k/ω| at which the turn lies.</param>
    private readonly record struct Shape(double Width, double Swing = 0, double Power = 0.5);
}
