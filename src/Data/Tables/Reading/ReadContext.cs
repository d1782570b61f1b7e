using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>What a reader must know to find a table, and where it accounts for all that it passes over.</summary>
/// <param name="isKnown">Whether a heading means something to the caller.</param>
/// <param name="isValue">Whether it is that of a result, and not of a label.</param>
/// <param name="ct">Stops the work.</param>
internal sealed class ReadContext(Func<string, bool> isKnown, Func<string, bool> isValue, CancellationToken ct)
{
    private const int MostOmissions = 12;

    private readonly List<Omission> omissions = [];
    private (long Count, Place First) titles;

    public CancellationToken Cancellation => ct;

    /// <summary>The file's name, without its folder.</summary>
    public string FileName { get; init; } = "";

    /// <summary>The number of columns, when the user has named them.</summary>
    public int? ColumnCount { get; init; }

    /// <summary>Text that a table's name must hold for the table to be read.</summary>
    public string? Only { get; init; }

    /// <summary>Whether the file has been read through once, so that there is nothing new to account for.</summary>
    public bool IsSurveyed { get; set; }

    /// <summary>Why the first thing that might have been a table was not one.</summary>
    public InputException? FirstRefusal { get; private set; }

    public IReadOnlyList<Omission> Omissions => omissions;

    public IEnumerable<string> Notes => titles switch
    {
        (0, _) => [],
        (1, var first) => [$"{first} was read as a title or a comment."],
        var (count, first) => [Invariant($"{count} lines were read as titles or comments. The first is: {first}.")],
    };

    public bool IsKnown(string heading) => isKnown(heading);

    public bool IsValue(string heading) => isValue(heading);

    public bool Wants(string? table) => Only is null || (table ?? "").Contains(Only, StringComparison.Ordinal);

    public void PassOver(Place title)
    {
        if (!IsSurveyed && title.Number > 0)
        {
            titles = (titles.Count + 1, titles.Count == 0 ? title : titles.First);
        }
    }

    /// <summary>Records something in a table that will not be judged. Only the first of each kind are kept.</summary>
    public void Omit(string? table, string text, bool stopsPass)
    {
        var omission = new Omission(text, stopsPass);
        if (!IsSurveyed && Wants(table) && !omissions.Contains(omission))
        {
            int alike = omissions.Count(other => other.StopsPass == stopsPass);
            if (alike <= MostOmissions)
            {
                omissions.Add(alike < MostOmissions ? omission : omission with { Text = "More is not listed." });
            }
        }
    }

    /// <summary>Records a part of the file that is no table we can read. It is the error if no other part is.</summary>
    public void Refuse(string? table, InputException cause, bool holdsNumbers)
    {
        if (!IsSurveyed && Wants(table))
        {
            FirstRefusal ??= cause;
            if (holdsNumbers)
            {
                Omit(table, cause.Message, stopsPass: true);
            }
        }
    }
}
