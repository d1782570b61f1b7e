using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

/// <summary>Every check of harmonics, modes and radial functions is fed a wrong result, and must measure it.</summary>
public class WrongModeTests
{
    private const double Slip = 1e-7;

    private static readonly SolverUnderTest Real = SolverUnderTest.Real;
    private static readonly OurSolver Ours = AlteredSubject.Ours;

    private static readonly SolverUnderTest Detuned = Modes((id, spin) => Real.Mode(id, spin).Detuned(Slip));

    private static readonly SolverUnderTest ShiftedSpin = Modes((id, a) => Real.Mode(id, new Spin(a.Value + Slip)));

    private static readonly SolverUnderTest ShiftedHarmonic = ShiftHarmonic(Slip);

    private static readonly Dictionary<string, Check> Fed = new()
    {
        ["the opposite spin weight"] = new SphericalHarmonicsCheck
        {
            Tested = Real with { Spherical = (s, l, m, x) => Real.Spherical(-s, l, m, x) },
        },
        ["a shifted c"] = new SpheroidalHarmonicsCheck { Tested = ShiftedHarmonic },
        ["the next l"] = new SpheroidalHarmonicsCheck
        {
            Tested = Real with { Harmonic = (s, l, m, c) => Real.Harmonic(s, l + 1, m, c) },
        },
        ["a harmonic of another c"] = new AngularEquationCheck { Tested = ShiftedHarmonic },
        ["an error of 1e-13 in c"] = new HarmonicErrorsCheck { Tested = ShiftHarmonic(1e-13) },
        ["mixing at another spin"] = new MixingCoefficientsCheck { Tested = ShiftedSpin },
        ["a detuned frequency"] = new FrequenciesCheck { Tested = Detuned },
        ["no avoided crossing"] = new ModeLabelsCheck { Tested = Exchanged(5, 6, (_, a) => a > 0.9) },
        ["a value beyond the end of a sequence"] = new ModeLabelsCheck
        {
            Tested = Modes((id, a) => Real.Mode(id, id == new ModeId(2, 0, 9) ? new Spin(0.2) : a)),
        },
        ["overtones counted from 1"] = new OvertoneOrderCheck
        {
            Tested = Modes((id, a) => Real.Mode(WithN(id, id.N + 1), a)),
        },
        ["an error of 1e-14"] = new ModeErrorsCheck { Tested = Modes((id, a) => Real.Mode(id, a).Detuned(1e-14)) },
        ["a wrong mirror mode"] = new ModeSymmetriesCheck { Tested = DetunedWhere((id, _) => id.Sign < 0) },
        ["a wrong negative spin"] = new ModeSymmetriesCheck { Tested = DetunedWhere((_, a) => a < 0) },
        ["a symmetric fault"] = new ModeSymmetriesCheck
        {
            Tested = Modes((id, a) => Real.Mode(id, a).Detuned(id.Sign * Slip)),
        },
        ["a wrong positive spin weight"] = new SpinWeightsCheck { Tested = DetunedWhere((id, _) => id.SpinWeight > 0) },
        ["hertz of another frequency"] = new PhysicalUnitsCheck { Tested = Detuned },
        ["a radial function of another spin"] = new RadialFunctionsCheck { Tested = ShiftRadial(Slip) },
        ["an error of 1e-11 in the spin"] = new RadialErrorsCheck { Tested = ShiftRadial(1e-11) },
        ["a solution of another equation"] = new RadialContinuationCheck { Tested = ShiftRadial(Slip) },
        ["a detuned pair of functions"] = new TeukolskyStarobinskyCheck { Tested = Detuned },
        ["a wrong harmonic of positive weight"] = new TeukolskyStarobinskyCheck
        {
            Tested = DetunedWhere((id, _) => id.SpinWeight > 0),
        },
        ["an amplitude of another spin"] = new HertzAmplitudeCheck { Tested = ShiftRadial(Slip) },
        ["detuned overtones"] = new OrthogonalityCheck { Tested = Detuned },
        ["a wrong slope in spin"] = new EigenvaluePerturbationCheck
        {
            Tested = Modes((id, spin) => Real.Mode(id, spin).Detuned(Slip * spin.Value)),
        },
        ["excitation at another spin"] = new ExcitationFactorsCheck { Tested = ShiftedSpin },
        ["an understated error of excitation"] = AsOurs(
            new ExcitationFactorsCheck(), q => Excited(q, 1 + 1e-10)),
        ["a factor of two in excitation"] = AsOurs(
            new ExcitationNormCheck(), q => Excited(q, 2)),
        ["overlaps of a spinning hole"] = new Schwarzschild3jCheck { Tested = ShiftedSpin },
        ["an excited forbidden child"] = new Schwarzschild3jCheck
        {
            Tested = Real with { Ratio = (c, a, options) => Real.Ratio(c, new Spin(a.Value + 1e-2), options) },
        },
        ["overlaps at another spin"] = new KerrOverlapsCheck { Tested = ShiftedSpin },
    };

    // A wrong idea in one region, which no chosen case lies in.
    private static readonly Dictionary<string, Check> Regional = new()
    {
        ["overtones exchanged for m < 0 at high l"] =
            new ModeLabelsCheck { Tested = Exchanged(1, 2, (id, _) => id is { M: < 0, L: >= 9 }) },
        ["high overtones exchanged at high l"] =
            new OvertoneOrderCheck { Tested = Exchanged(6, 7, (id, _) => id is { M: < 0, L: >= 9 }) },
        ["overtones exchanged for s = 0"] =
            new ModeLabelsCheck { Tested = Exchanged(0, 1, (id, _) => id.SpinWeight == 0) },
        ["detuned above a = 0.995 at negative spin"] =
            new FrequenciesCheck { Tested = DetunedWhere((id, a) => a < -0.995 && id.N >= 4) },
        ["detuned for mirror modes of high l and n"] =
            new FrequenciesCheck { Tested = DetunedWhere((id, _) => id is { Sign: < 0, L: >= 9, N: >= 8 }) },
        ["detuned on the second branch"] = new FrequenciesCheck { Tested = DetunedWhere((id, _) => id.Branch == 1) },
        ["not orthogonal at l >= 9"] = new OrthogonalityCheck { Tested = DetunedWhere((id, _) => id.L >= 9) },
        ["not orthogonal for s = -1"] =
            new OrthogonalityCheck { Tested = DetunedWhere((id, _) => id.SpinWeight == -1) },
        ["no identity at n >= 8"] = new TeukolskyStarobinskyCheck { Tested = DetunedWhere((id, _) => id.N >= 8) },
    };

    [TestCaseSource(nameof(Faults))]
    public void A_check_fails_on(string fault)
    {
        Check check = Fed.GetValueOrDefault(fault) ?? Regional[fault];

        CheckResult result = CheckRunner.Run([check], new RunSettings { FailFast = true, Threads = 1 })[0];

        Assert.That(result.Passed, Is.False);
        Assert.That(result.SmallestFailure!.Exception, Is.Null, "It must fail by its residual.");
    }

    [Test]
    public void No_check_is_left_without_a_wrong_input() => Assert.That(
        Fed.Values.Select(check => check.Name).Distinct(), Is.EquivalentTo(LinearChecks.All.Select(c => c.Name)));

    private static IEnumerable<string> Faults() => Fed.Keys.Concat(Regional.Keys);

    private static SolverUnderTest Modes(Func<ModeId, Spin, QuasinormalMode> mode) => Real with { Mode = mode };

    private static SolverUnderTest DetunedWhere(Func<ModeId, double, bool> region) =>
        Modes((id, a) => region(id, a.Value) ? Real.Mode(id, a).Detuned(Slip) : Real.Mode(id, a));

    private static SolverUnderTest Exchanged(int one, int other, Func<ModeId, double, bool> region) =>
        Modes((id, a) =>
            Real.Mode(region(id, a.Value) && (id.N == one || id.N == other) ? WithN(id, one + other - id.N) : id, a));

    private static SolverUnderTest ShiftHarmonic(Complex shift) =>
        Real with { Harmonic = (s, l, m, c) => Real.Harmonic(s, l, m, c + shift) };

    private static SolverUnderTest ShiftRadial(double shift) =>
        Real with { Radial = (mode, s) => Real.Mode(mode.Id, new Spin(mode.Spin.Value + shift)).Radial(s) };

    private static Check AsOurs(Check check, Func<ModeQuestion, ModeAnswer?> modes) =>
        check.For(new Examinee(
            new AlteredSubject { Modes = modes, Harmonics = Ours.Harmonic, Radials = Ours.Radial },
            SubjectClaims.Everything,
            isOurs: true));

    private static ModeAnswer Excited(ModeQuestion question, double factor) =>
        Ours.Mode(question) with { Excitation = factor * Ours.Mode(question).Excitation };

    private static ModeId WithN(ModeId id, int n) => new(id.L, id.M, n, id.Sign, id.SpinWeight);
}
