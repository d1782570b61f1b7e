using System.Runtime.CompilerServices;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

/// <summary>A comparison over the <see cref="ModeSurvey"/>.</summary>
internal abstract class ModeComparisonCheck : ComparisonCheck<ModeCase>
{
    private static readonly ConditionalWeakTable<SubjectClaims, ModeSurvey> Surveys = [];

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", Math.Min(0.7, Subject.Claims.MaxSpin))];

    protected sealed override int QuickCount => Survey.Quick.Count / Stride;

    protected sealed override int ThoroughCount => Survey.Thorough.Count / Stride;

    /// <summary>Of how many cases of the survey one is taken.</summary>
    protected virtual int Stride => 1;

    private ModeSurvey Survey => Surveys.GetValue(Subject.Claims, claims => new ModeSurvey(claims));

    public sealed override ModeCase Generate(Random random) => GenerateAt(random.Next(ThoroughCount), random);

    public sealed override IEnumerable<ModeCase> Shrink(ModeCase c) => c.Shrink();

    internal sealed override ModeCase GenerateAt(int index, Random random) =>
        Survey.Thorough[(index * Stride) + random.Next(Stride)].Draw(random);

    /// <summary>Both answers. The subject is not asked about a mode that does not exist at that spin.</summary>
    protected (T Theirs, T Ours) Both<T>(ModeCase c, Func<Examinee, T> ask)
    {
        Ours(solver => solver.Mode(c.Mode, c.Spin));
        return Both(ask);
    }
}
