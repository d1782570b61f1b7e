using QnmVerify.Oracles.Reference;

namespace QnmVerify.Oracles.Checks;

/// <summary>
/// A check that a symmetry takes a mode to a root of the image's own equations, which the subject gives.
/// </summary>
internal abstract class ModeImageCheck : ModeCheck
{
    public override CheckStage Stage => CheckStage.Symmetries;

    public override string Shares =>
        "Teukolsky's equations. The solver applies the symmetry; the check solves the image's equations without it.";

    protected Outcome Image(ModeCase c, ModeCase image, Complex omega, Complex eigenvalue, string name)
    {
        var given = new AnsweredMode(Subject, image);
        double tolerance = Subject.Tolerance(Promised);

        // An error relative to A(s) is up to five times as large relative to A(-s).
        double carried = Subject.Tolerance(Promised, 5);

        // The mode's own route is a good start for that of its image.
        Route start = FollowedMode.Rough(c.Mode, c.Spin.Value)?.Route ?? throw Lost();
        start = start.Turned(node => c.Mode.Sign * image.Mode.Sign * start.Angle(node));
        if (PreciseMode.Near(given.Perturbation, omega, eigenvalue, start) is not { } root)
        {
            return Outcome.Holds(false, $"the {name} solves its own equations");
        }

        return Outcome.Worst(
            Compare(omega, root.Omega, tolerance, $"omega, carried over to the {name}"),
            Compare(given.Omega, root.Omega, tolerance, $"omega of the {name}"),
            given.GivenA is { } a
                ? Outcome.Worst(
                    Compare(eigenvalue, root.A, carried, $"A, carried over to the {name}"),
                    Compare(a, root.A, tolerance, $"A of the {name}"))
                : Outcome.Holds(true, "A"));
    }
}
