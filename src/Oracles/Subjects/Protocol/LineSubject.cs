namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>A subject that is reached by one line of JSON each way.</summary>
internal abstract class LineSubject : ISubject
{
    private const int MaxIgnored = 10;

    private readonly SortedSet<string> ignored = new(StringComparer.Ordinal);

    /// <summary>Members of its answers that the protocol does not have, which a misspelling would hide among.</summary>
    public IReadOnlyCollection<string> Ignored => ignored;

    /// <summary>The last lines of the subject's error output.</summary>
    public virtual IReadOnlyList<string> ErrorOutput() => [];

    public ModeAnswer? Mode(ModeQuestion question) => Ask(QuestionLine.Of(question), line => new ModeAnswer
    {
        Omega = line.Pair("omega"),
        A = line.Pair("A"),
        Excitation = line.Pair("excitation"),
        Error = line.Real("error"),
    });

    public HarmonicAnswer? Harmonic(HarmonicQuestion question) => Ask(
        QuestionLine.Of(question),
        line => new HarmonicAnswer
        {
            A = line.Pair("A"),
            Values = line.Pairs("values"),
            Coefficients = line.Pairs("coefficients"),
        });

    public RadialAnswer? Radial(RadialQuestion question) => Ask(
        QuestionLine.Of(question),
        line => new RadialAnswer { Values = line.Pairs("values"), Derivatives = line.Pairs("derivatives") });

    public RatioAnswer? Ratio(RatioQuestion question) => Ask(QuestionLine.Of(question), line => new RatioAnswer
    {
        Direct = line.Pair("direct"),
        Mirror1 = line.Pair("mirror1"),
        Mirror2 = line.Pair("mirror2"),
        Total = line.Pair("total"),
    });

    /// <summary>Sends a line and returns the answer's.</summary>
    /// <exception cref="SubjectException">None came.</exception>
    protected abstract string Exchange(string question);

    private T? Ask<T>(string question, Func<AnswerLine, T> read)
        where T : class
    {
        var line = new AnswerLine(Exchange(question));
        T? answer = line.IsEmpty ? null : read(line);
        ignored.UnionWith(line.Unread.Select(name => PlainText.Start(name, 40)).Take(MaxIgnored - ignored.Count));
        return answer;
    }
}
