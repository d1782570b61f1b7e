using QnmVerify.Oracles.Subjects.Protocol;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Subjects;

/// <summary>
/// Stands between the checks and somebody's solver. It asks one question at a time and each only once, refuses answers
/// that cannot be judged, and turns every mishap into a <see cref="SubjectException"/> that names the question.
/// </summary>
internal sealed class Interview(ISubject subject) : ISubject
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, (object? Answer, SubjectException? Fault)> memory = [];
    private readonly SortedSet<string> offered = new(StringComparer.Ordinal);

    /// <summary>What ended the subject before the run did, if anything.</summary>
    public SubjectException? Stop { get; private set; }

    /// <summary>The members that the subject gave at least once, such as <c>mode: omega</c>.</summary>
    public IReadOnlyCollection<string> Offered => offered;

    public int QuestionCount => memory.Count;

    public ModeAnswer? Mode(ModeQuestion question)
    {
        ModeAnswer? found = Ask(QuestionLine.Of(question), () => subject.Mode(question), answer =>
        {
            Inspect("omega", answer.Omega);
            Inspect("A", answer.A);
            Inspect("excitation", answer.Excitation);
            Inspect("error", (Complex?)answer.Error);
            return answer;
        });
        return question.WantsExcitation && found?.Excitation is null ? Volunteered(question) : found;
    }

    public HarmonicAnswer? Harmonic(HarmonicQuestion question) =>
        Ask(QuestionLine.Of(question), () => subject.Harmonic(question), answer =>
        {
            Inspect("harmonic A", answer.A);
            Inspect("harmonic values", answer.Values, question.Angles.Count);
            Inspect("harmonic coefficients", answer.Coefficients, count: null);
            return answer is { Values: null, Coefficients: { } b } ? answer with { Values = Sum(question, b) } : answer;
        });

    public RadialAnswer? Radial(RadialQuestion question) =>
        Ask(QuestionLine.Of(question), () => subject.Radial(question), answer =>
        {
            Inspect("radial values", answer.Values, question.Radii.Count);
            Inspect("radial derivatives", answer.Derivatives, question.Radii.Count);
            return answer;
        });

    public RatioAnswer? Ratio(RatioQuestion question) =>
        Ask(QuestionLine.Of(question), () => subject.Ratio(question), answer =>
        {
            Inspect("direct", answer.Direct);
            Inspect("mirror1", answer.Mirror1);
            Inspect("mirror2", answer.Mirror2);
            Inspect("total", answer.Total);
            return answer;
        });

    private static Complex[] Sum(HarmonicQuestion question, IReadOnlyList<Complex> coefficients)
    {
        const int HighestL = 200;
        (int s, int m) = (question.SpinWeight, question.M);
        int lowest = Math.Max(Math.Abs(s), Math.Abs(m));
        return
        [
            .. question.Angles.Select(theta => coefficients.Take(HighestL - lowest)
                .Select((b, i) => b * SphericalHarmonic.Evaluate(s, lowest + i, m, theta)).Aggregate(Complex.Add)),
        ];
    }

    /// <summary>The answer to the plain question, if that has the excitation factor.</summary>
    private ModeAnswer? Volunteered(ModeQuestion question)
    {
        try
        {
            return Mode(question with { WantsExcitation = false }) is { Excitation: not null } answer ? answer : null;
        }
        catch (SubjectException)
        {
            // That is a failure of the checks of frequencies. Nothing shows that the subject offers the factor.
            return null;
        }
    }

    private T? Ask<T>(string question, Func<T?> ask, Func<T, T> inspect)
        where T : class
    {
        lock (gate)
        {
            if (!memory.TryGetValue(question, out var known))
            {
                memory[question] = known = Stop is null
                    ? AskAnew(question, () => ask() is { } answer ? inspect(answer) : null)
                    : throw new SkippedCaseException("the solver had stopped");
            }

            return known.Fault is { } fault ? throw fault : (T?)known.Answer;
        }
    }

    private (object?, SubjectException?) AskAnew(string question, Func<object?> ask)
    {
        try
        {
            return (ask(), null);
        }
        catch (SubjectException fault)
        {
            var named = new SubjectException(fault.Message)
            {
                Question = question,
                IsFatal = fault.IsFatal,
                ErrorOutput =
                    fault.ErrorOutput is [] && subject is LineSubject lines ? lines.ErrorOutput() : fault.ErrorOutput,
            };
            Stop = fault.IsFatal ? named : null;
            return (null, named);
        }
        catch (Exception error) when (error is not (OperationCanceledException or SkippedCaseException))
        {
            string what = $"threw {error.GetType().Name}: {PlainText.Start(error.Message)}";
            return (null, new SubjectException(what, error) { Question = question });
        }
    }

    private void Inspect(string name, Complex? value) => Inspect(name, value is { } z ? [z] : null, 1);

    private void Inspect(string name, IReadOnlyList<Complex>? values, int? count)
    {
        if (values is null)
        {
            return;
        }

        if (count is null ? values.Count == 0 : values.Count != count)
        {
            throw new SubjectException(
                $"answered {values.Count} {name}" + (count is null ? "" : $" for {count} points"));
        }

        if (!values.All(Complex.IsFinite))
        {
            throw new SubjectException($"answered {(values.Any(Complex.IsNaN) ? "NaN" : "infinity")} for {name}");
        }

        offered.Add(name);
    }
}
