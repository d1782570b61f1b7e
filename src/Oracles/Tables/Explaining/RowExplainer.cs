using QnmVerify.Solver;

namespace QnmVerify.Oracles.Tables;

/// <summary>Gives each differing row its nearest explanation, for as many rows as a fixed budget covers.</summary>
internal sealed class RowExplainer(TableJudge table, Conventions conventions)
{
    // A row that agrees to this many digits has the right label, and is only inexact.
    private const double RightLabelDigits = 4;

    // Another reading explains a row if it agrees with it to so many digits, or to more while it still differs.
    private const double AgreeingDigits = 2;
    private const double NearDigits = 4;

    // Trying the neighbours of a ratio costs about ten times what it does for a mode.
    private const int RatioCost = 10;

    private readonly RowJudge judge = table.Exact;
    private int budget = 2000;

    public void Explain(RowVerdict[] batch)
    {
        RowVerdict[] open =
        [
            .. batch.Where(verdict => verdict is { Verdict: Verdict.Differs, Reason: null } && budget > 0
                && (budget -= verdict.Row.Subject is ModeSubject ? 1 : RatioCost) >= 0),
        ];
        table.ForEach(open.Length, i => open[i].Reason = Nearest(open[i]));
    }

    private static PartPrecision AsShown(PartPrecision part) => part with { Unit = Math.Max(part.Unit, part.OwnUnit) };

    private static bool IsReal(Claim claim) =>
        claim is { Value.Imaginary: 0, Precision: { IsPolar: false, Second.IsAbsent: false } };

    private string? Nearest(RowVerdict verdict)
    {
        TableRow row = verdict.Row;
        if (!row.Claims.All(claim => Complex.IsFinite(claim.Value)))
        {
            return "A value is not a finite number.";
        }

        IEnumerable<(TableRow, Conventions, string)> readings = verdict.Worst!.Digits < RightLabelDigits
            ? [.. AsParts(verdict), .. InConventions(row), .. AsOtherQuantities(verdict), .. AsNeighbours(row)]
            : AsParts(verdict);
        string? near = null;
        foreach ((TableRow other, Conventions extra, string sentence) in readings)
        {
            RowVerdict tried = judge.Judge(other, conventions | extra);
            if (tried.Verdict == Verdict.Agrees && tried.DigitsMended(verdict) >= AgreeingDigits)
            {
                return sentence;
            }

            double digits = Math.Min(tried.Worst?.Digits ?? 0, tried.DigitsMended(verdict));
            near ??= digits >= Math.Max(NearDigits, verdict.Worst.Digits + 2) ? sentence : null;
        }

        return near ?? Coarser(verdict) ?? FarOvertone(verdict);
    }

    /// <summary>A frequency with quite another damping is a far overtone, or no mode at all.</summary>
    private string? FarOvertone(RowVerdict verdict)
    {
        TableRow row = verdict.Row;
        if (row.Subject is not ModeSubject subject
            || verdict.Comparisons.FirstOrDefault(one => one.Quantity == Quantity.Omega) is not { Digits: < 1 } omega
            || omega.Theirs.Imaginary / omega.Ours.Imaginary is not (> 1.25 or (> 0 and < 0.8)))
        {
            return null;
        }

        for (int n = 0; n <= ModeId.MaxOvertone; n++)
        {
            ModeSubject other = subject with { Mode = subject.Mode with { N = n, Branch = 0 } };
            RowVerdict tried = judge.Judge(row with { Subject = other }, conventions);
            if (tried.Worst?.Digits >= (tried.Verdict == Verdict.Agrees ? AgreeingDigits : NearDigits))
            {
                return $"This is another overtone, {other.Label}, not {row.Label}.";
            }

            if (tried.Comparisons.Any(
                one => one.Quantity == Quantity.Omega && one.Ours.Imaginary / one.Theirs.Imaginary > 1.5))
            {
                break;
            }
        }

        return "As it stands it is none of the overtones that we have for this mode, and may be a spurious root.";
    }

    private string? Coarser(RowVerdict verdict)
    {
        TableRow shown = Change(verdict, claim => claim with
        {
            Precision = new(AsShown(claim.Precision.First), AsShown(claim.Precision.Second), claim.Precision.IsPolar),
        });
        return judge.Judge(shown, conventions) is { Verdict: Verdict.Agrees, Worst.Digits: >= 1 }
            ? "It agrees in the digits that it shows, but the rest of its column has more."
            : verdict.Worst!.Difference > 2 * verdict.Worst.Tolerance
                && SpinFit.IsTypical(SpinFit.Mend(judge, verdict, conventions))
                && (verdict.Row.SpinPrecision.Rounding != SpinRounding.Unlikely
                    || SpinFit.PartsThatDiffer(judge, verdict.Row, conventions) >= 2)
                ? "It would agree at another spin that rounds to the one given. If so, give more of its digits."
                : null;
    }

    private static IEnumerable<(TableRow, Conventions, string)> AsParts(RowVerdict verdict)
    {
        string name = verdict.Worst!.Name;
        if (verdict.Row.Claims.Any(claim => claim.Name == name && IsReal(claim)))
        {
            yield return (Part(isPolar: true), default,
                $"The real number under {name} is its magnitude. Call the column {name}_abs.");
            yield return (Part(isPolar: false), default,
                $"The real number under {name} is its real part, with no imaginary part. Call the column {name}_re.");
        }

        TableRow Part(bool isPolar) => Change(verdict, claim => IsReal(claim)
            ? claim with { Precision = new(claim.Precision.First, PartPrecision.Absent, isPolar) }
            : claim);
    }

    private static IEnumerable<(TableRow, Conventions, string)> AsOtherQuantities(RowVerdict verdict)
    {
        Comparison worst = verdict.Worst!;
        yield return (Change(verdict, Exchanged), default, $"The two parts of {worst.Name} are exchanged.");
        foreach (Quantity other in Enum.GetValues<Quantity>().Where(other => other != worst.Quantity
            && other is not (Quantity.Mixing or Quantity.Excitation) && verdict.Row.Subject.Has(other)))
        {
            yield return (
                Change(verdict, claim => claim.Name == worst.Name ? claim with { Quantity = other } : claim), default,
                $"The number under {worst.Name} is {new Claim(other, 0).Name}.");
        }

        Claim Exchanged(Claim claim) => claim.Name != worst.Name || claim.Precision.IsPolar ? claim : claim with
        {
            Value = new Complex(claim.Value.Imaginary, claim.Value.Real),
            Precision = new(claim.Precision.Second, claim.Precision.First),
        };
    }

    // The conventions that only relabel a row come last, as the neighbours that they lead to.
    private IEnumerable<(TableRow, Conventions, string)> InConventions(TableRow row) => ConventionNames.All
        .Where(one => !(conventions | row.Implied).HasFlag(one.Flag) && !ConventionNames.Relabels(one.Flag)
            && (conventions | one.Flag).Contradiction() == Conventions.None)
        .Select(one => (row, one.Flag, $"It would agree with {one.Meaning}."));

    private static IEnumerable<(TableRow, Conventions, string)> AsNeighbours(TableRow row) => row.Subject
        .Neighbours()
        .Select(other => (row with { Subject = other.Subject }, Conventions.None,
            $"This is {other.Relation}, {other.Subject.Label}, not {row.Label}."));

    /// <summary>The row, with a change to each of its numbers that differs.</summary>
    private static TableRow Change(RowVerdict verdict, Func<Claim, Claim> change) => verdict.Row with
    {
        Claims =
        [
            .. verdict.Row.Claims.Select(claim =>
                verdict.Comparisons.Any(one => one.Verdict == Verdict.Differs && one.Name == claim.Name)
                    ? change(claim)
                    : claim),
        ],
    };
}
