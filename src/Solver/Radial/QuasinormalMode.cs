using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver;

/// <summary>A gravitational quasinormal mode of a Kerr black hole of unit mass, with fields ∝ e^{−iωt+imφ}.</summary>
public sealed class QuasinormalMode
{
    // GM☉/c³, from the nominal GM☉ of IAU 2015 Resolution B3.
    private const double SolarMassInSeconds = 1.3271244e20 / (299792458.0 * 299792458.0 * 299792458.0);
    private const double WantedError = 1e-12;
    private const double WantedFineError = 1e-20;
    private const double SearchRadius = 1e-3;

    private readonly ModeGuess guess;
    private readonly ModeRoot<DoubleComplex> root;
    private ParentMode<DoubleComplex>? inDoubles;
    private ParentMode<DoubleComplex>? polished;
    private ParentMode<DoubleDoubleComplex>? inDoubleDoubles;
    private SpheroidalHarmonic? harmonic;

    private QuasinormalMode(ModeId id, Spin spin, ModeGuess guess)
    {
        (Id, Spin, this.guess) = (id, spin, guess);
        ModeRoot<DoubleComplex>? rough = Search<DoubleComplex>().ByFraction(SearchRadius);
        root = rough is { OmegaError: <= WantedError, AError: <= WantedError } found
            ? Signed(found)
            : InDoubleDoubles.Root.Rounded();
    }

    private QuasinormalMode(QuasinormalMode mode, Complex shift)
    {
        (Id, Spin, guess) = (mode.Id, mode.Spin, mode.guess);
        root = mode.root with { Omega = mode.root.Omega + DoubleComplex.From(shift) };
        ModeRoot<DoubleDoubleComplex> fine = mode.InDoubleDoubles.Root;
        inDoubleDoubles = new(Id, Spin, fine with { Omega = fine.Omega + DoubleDoubleComplex.From(shift) });
    }

    /// <summary>The mode's label.</summary>
    public ModeId Id { get; }

    /// <summary>The black hole's spin.</summary>
    public Spin Spin { get; }

    /// <summary>The complex frequency Mω.</summary>
    public Complex Omega => root.Omega.ToComplex();

    /// <summary>The angular separation constant A for s = −2.</summary>
    public Complex SeparationConstant => root.A.ToComplex();

    /// <summary>λ = A + a²ω² − 2amω.</summary>
    public Complex Lambda => InDoubles.Equation(-2).Lambda.ToComplex();

    /// <summary>A bound on the absolute error of both ω and A.</summary>
    public double Error => Math.Max(root.OmegaError, root.AError);

    /// <summary>The mode's spheroidal harmonic for s = −2.</summary>
    public SpheroidalHarmonic Harmonic => harmonic ??= SpheroidalHarmonic.Near(
        -2, Id.L, Id.M, Spin.Value * Omega, Math.Abs(Spin.Value) * root.OmegaError, SeparationConstant);

    /// <summary>The mode as the search in doubles found it, unless that was too rough.</summary>
    internal ParentMode<DoubleComplex> InDoubles => inDoubles ??= new(Id, Spin, root);

    /// <summary>The mode in doubles that are right to the last bit.</summary>
    internal ParentMode<DoubleComplex> Polished => polished ??= new(Id, Spin, InDoubleDoubles.Root.Rounded());

    internal ParentMode<DoubleDoubleComplex> InDoubleDoubles => inDoubleDoubles ??= new(Id, Spin, Signed(FineRoot()));

    /// <summary>Computes a mode by Leaver's method, following it in spin from a = 0. Safe from many threads.</summary>
    /// <param name="id">The mode's label.</param>
    /// <param name="spin">The black hole's spin.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="ConvergenceException">The mode runs into the imaginary axis before this spin.</exception>
    /// <exception cref="OperationCanceledException">The calculation was cancelled.</exception>
    public static QuasinormalMode Solve(ModeId id, Spin spin, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        ModeId tracked = Tracked(id, spin);
        if (ModeTrack.Guess(tracked, Math.Abs(spin.Value), cancellation) is { } guess)
        {
            return new QuasinormalMode(id, spin, guess);
        }

        (double end, bool reachedAxis) = ModeTrack.End(tracked);
        string fate = reachedAxis ? "runs into the imaginary axis" : "cannot be told from its neighbours";
        throw ConvergenceException.Because(
            $"The mode {id} {fate} at a = {Math.CopySign(end, spin.Value):G5}, so it has no value at a = {spin}.");
    }

    /// <summary>The mode's radial function, normalised by u(∞) = 1.</summary>
    /// <param name="spinWeight">2 for the Hertz potential and Ψ₀, or −2 for Ψ₄.</param>
    /// <exception cref="OutsideDomainException">The spin weight is neither.</exception>
    public RadialFunction Radial(int spinWeight) => spinWeight is 2 or -2
        ? new RadialFunction(this, spinWeight)
        : throw OutsideDomainException.Because($"The spin weight must be 2 or -2, but it is {spinWeight}.");

    /// <summary>The frequency |Re ω|/2π that a detector sees.</summary>
    /// <param name="solarMasses">The black hole's mass in its own frame.</param>
    /// <param name="redshift">The cosmological redshift.</param>
    /// <exception cref="OutsideDomainException">The mass is not positive, or the redshift is negative.</exception>
    public double FrequencyInHertz(double solarMasses, double redshift = 0) =>
        Math.Abs(Omega.Real) / (2 * Math.PI * MassInSeconds(solarMasses, redshift));

    /// <summary>The time 1/|Im ω| in which the amplitude falls by e, as a detector sees it.</summary>
    /// <inheritdoc cref="FrequencyInHertz"/>
    public double DampingTimeInSeconds(double solarMasses, double redshift = 0) =>
        MassInSeconds(solarMasses, redshift) / -Omega.Imaginary;

    /// <summary>The mode with a wrong frequency, for showing that a check can fail.</summary>
    internal QuasinormalMode Detuned(Complex deltaOmega) => new(this, deltaOmega);

    /// <summary>The mode with Re ω &gt; 0 at spin |a| from which this one follows by symmetry.</summary>
    private static ModeId Tracked(ModeId id, Spin spin) =>
        new(id.L, id.M * id.Sign * Math.Sign(spin.Value), id.N);

    private static double MassInSeconds(double solarMasses, double redshift)
    {
        if (!(solarMasses > 0 && double.IsFinite(solarMasses)))
        {
            throw OutsideDomainException.Because($"The mass must be a positive number, but it is {solarMasses}.");
        }

        return redshift >= 0 && double.IsFinite(redshift)
            ? solarMasses * (1 + redshift) * SolarMassInSeconds
            : throw OutsideDomainException.Because($"The redshift must be zero or more, but it is {redshift}.");
    }

    private ModeSearch<T> Search<T>()
        where T : unmanaged, IScalar<T> => new(Id.L, Tracked(Id, Spin).M, Math.Abs(Spin.Value), guess);

    private ModeRoot<T> Signed<T>(ModeRoot<T> found)
        where T : unmanaged, IScalar<T> => Id.Sign > 0 ? found : found.Mirrored();

    private ModeRoot<DoubleDoubleComplex> FineRoot()
    {
        ModeSearch<DoubleDoubleComplex> search = Search<DoubleDoubleComplex>();
        ModeRoot<DoubleDoubleComplex>? found = search.ByFraction(SearchRadius);
        if (found is not { OmegaError: <= WantedFineError } && search.ByWronskian(SearchRadius) is { } marched
            && !(found?.OmegaError < marched.OmegaError))
        {
            found = marched;
        }

        return found ?? throw ConvergenceException.Because($"The mode {Id} does not converge at a = {Spin}.");
    }
}
