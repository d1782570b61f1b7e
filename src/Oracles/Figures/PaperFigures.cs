using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using QnmVerify.Solver.Child.IndependentRoutes;

namespace QnmVerify.Oracles.Figures;

/// <summary>Every panel of the figures of Ma and Yang's paper, in its order.</summary>
internal static class PaperFigures
{
    private static readonly ModeId Parent = new(2, 2, 0);
    private static readonly FigureAxis ToyError = new("relative_error", "relative error of E") { IsLogarithmic = true };

    public static IReadOnlyList<Figure> All { get; } =
    [
        .. Overlaps(5),
        .. Overlaps(4),
        new("contour", "The contour and the branch cut", new("re_r", "Re r") { Range = (-0.5, 4) },
            new("im_r", "Im r (the ends a and b are at 100)") { Range = (-7, 15) }, _ => Contour()),
        new("toy-model-height", "Toy model at a = 0: error against the height of the contour",
            new("height", "Im r at the ends of the contour"), ToyError, ToyErrorByHeight),
        new("toy-model-spin", "Toy model at height 100: error against spin", FigureAxis.Spin, ToyError, ToyErrorBySpin),
        .. Excitation(4),
        .. Excitation(5),
    ];

    private static IEnumerable<double> Spins => Enumerable.Range(0, 100).Select(i => i / 100.0);

    // Fig. 1b, fig:angular_projection_220_440 and Fig. 1a, fig:angular_projection_220_540.
    private static IEnumerable<Figure> Overlaps(int childL) => AmplitudeAndPhase(
        $"overlap-{childL}4", $"Angular overlaps, 220 × 220 → {childL}4", "overlap", (form, ct) =>
        {
            AngularOverlaps[] all =
                [.. Spins.Select(a => AngularOverlaps.Of(QuasinormalMode.Solve(Parent, new Spin(a), ct), childL))];
            Curve Of(string name, Func<AngularOverlaps, Complex> overlap) => Sweep(name, form, all.Select(overlap));
            return
            [
                Of("(L₂†S)²", o => o.LadderSquared),
                Of("S L₁†L₂†S", o => o.DoubleLadder),
                Of("−a sinθ S L₂†S", o => -o.SpinLadder),
                Of("(a sinθ S)²", o => o.SpinSquared),
            ];
        });

    // Fig. 5a, fig:excitation_factor_220_440 and Fig. 5b, fig:excitation_factor_220_540.
    private static IEnumerable<Figure> Excitation(int childL) => AmplitudeAndPhase(
        $"excitation-{childL}4", $"Excitation factor, 220 × 220 → {childL}4", "strain ratio, direct part", (form, ct) =>
        {
            var channel = new Channel(Parent, Parent, childL);
            var ratios = Spins.Select(a => QuadraticRatio.Solve(channel, new Spin(a), null, ct).Direct);
            return [Sweep("QnmVerify", form, ratios), .. Published(childL, form)];
        });

    private static IEnumerable<Figure> AmplitudeAndPhase(
        string name, string title, string quantity, Func<PublishedForm, CancellationToken, Curve[]> curves) =>
    [
        new($"{name}-amplitude", title, FigureAxis.Spin, new("amplitude", $"|{quantity}|"),
            ct => curves(PublishedForm.Magnitude, ct)),
        new($"{name}-phase", title, FigureAxis.Spin, new("phase", $"phase of {quantity} (rad)") { IsPhase = true },
            ct => curves(PublishedForm.Phase, ct)),
    ];

    // What a selection rule forbids at a = 0 is left with rounding, which has no phase.
    private static Curve Sweep(string name, PublishedForm form, IEnumerable<Complex> values) => new(
        name,
        form == PublishedForm.Phase
            ? [.. Spins.Zip(values).Where(p => p.Second.Magnitude > 1e-12).Select(p => (p.First, p.Second.Phase))]
            : [.. Spins.Zip(values, (spin, value) => (spin, value.Magnitude))]);

    private static IEnumerable<Curve> Published(int childL, PublishedForm form) => PublishedLedger.Entries
        .Where(entry => entry.Value is { Of: PublishedQuantity.Direct, Modes: ["220", "220"] })
        .Where(entry => entry.Value.Child == childL && entry.Value.Basis == HarmonicBasis.Spheroidal)
        .Where(entry => entry.Value.As == form || entry.Value.As == PublishedForm.Complex)
        .GroupBy(entry => entry.Publication.Source, entry => entry.Value)
        .Select(source => Curve.Marks(source.Key, [.. source.Select(value => (value.Spin, Printed(value, form)))]));

    private static double Printed(PublishedValue value, PublishedForm form)
    {
        Complex theirs = value.Theirs;
        return value.As == form ? theirs.Real : form == PublishedForm.Phase ? theirs.Phase : theirs.Magnitude;
    }

    // Fig. 2, fig:cp, with the horizons of a = 0.7.
    private static Curve[] Contour()
    {
        ChildProblem hole = ToyProblem.At(new Spin(0.7));
        PaperSettings paper = PaperSettings.Default;
        return
        [
            new("shot from a", [.. paper.PathFromA.Select(r => (r.Real, r.Imaginary))]),
            new("shot from b", [.. paper.PathFromB.Select(r => (r.Real, r.Imaginary))]),
            new("branch cut", [(hole.OuterHorizon, 0), (hole.OuterHorizon, paper.Height)]),
            Curve.Marks("r₋ and r₊ at a = 0.7", (hole.InnerHorizon, 0), (hole.OuterHorizon, 0)),
            Curve.Marks("matching point", (paper.Left, paper.Bottom)),
        ];
    }

    // Fig. 3, fig:toy_model_radius.
    private static Curve[] ToyErrorByHeight(CancellationToken ct)
    {
        ChildProblem toy = ToyProblem.At(new Spin(0));
        double[] heights = [50, 60, 75, 100, 125, 160, 200];
        Curve Of(string name, BoundaryCondition boundary) => new(
            name, [.. heights.Select(y => (y, ToyProblem.Error(toy, new() { Height = y, Boundary = boundary }, ct)))]);
        return
        [
            Of("zeroth order", PaperSettings.ZerothOrder),
            Of("first order", ToyProblem.FirstOrder),
            Of("exact", ToyProblem.Exact),
            new("paper's first-order limit", [.. heights.Select(y => (y, ToyModel.FirstOrderLimit))]),
        ];
    }

    // Fig. 4, fig:toy_model_spin.
    private static Curve[] ToyErrorBySpin(CancellationToken ct)
    {
        double[] spins = [0, 0.2, 0.4, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99];
        var settings = new PaperSettings { Boundary = ToyProblem.FirstOrder };
        double Error(Spin spin) => ToyProblem.Error(ToyProblem.At(spin), settings, ct);
        return
        [
            new("first order", [.. spins.Select(a => (a, Error(new Spin(a))))]),
            Curve.Marks("paper's limits", (0, ToyModel.FirstOrderLimit), (0.99, ToyModel.HighSpinLimit)),
        ];
    }
}
