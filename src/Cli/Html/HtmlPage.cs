using System.Net;
using System.Text;

namespace QnmVerify.Cli;

/// <summary>Builds one self-contained page: no script, and nothing loaded from elsewhere.</summary>
internal sealed class HtmlPage(string title)
{
    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 68rem;
               margin: 2rem auto; padding: 0 1rem; }
        h1 { font-size: 1.7rem; } h2 { margin-top: 2.2rem; border-bottom: 1px solid #d1d9e0; }
        h3 { margin: 1.8rem 0 .3rem; } p { margin: .4rem 0; } a { color: #0550ae; }
        code, pre { font: .88em ui-monospace, monospace; }
        pre { background: #f6f8fa; padding: .7rem; overflow-x: auto; }
        svg { max-width: 100%; height: auto; } figure { margin: .8rem 0; }
        figcaption, .muted { color: #59636e; font-size: .9rem; }
        .scroll { overflow-x: auto; }
        table { border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums; margin: .6rem 0; }
        th, td { text-align: left; vertical-align: top; padding: .25rem .7rem; border-bottom: 1px solid #d1d9e0; }
        .good, .bad, .open { font-weight: 600; white-space: nowrap; }
        .good { color: #1a7f37; } .bad { color: #cf222e; } .open { color: #9a6700; }
        .cell { display: block; padding: .2rem .5rem; min-width: 3rem; text-align: center; white-space: nowrap; }
        .number { white-space: nowrap; }
        """;

    private readonly StringBuilder body = new();
    private int figures;

    /// <summary>Makes text safe between tags and inside a quoted attribute.</summary>
    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    /// <summary>Text in one of the page's classes: good, bad, open, muted or number.</summary>
    public static string Span(string cssClass, string text) => $"<span class=\"{cssClass}\">{Escape(text)}</span>";

    /// <summary>Adds markup as it is. The caller escapes any text in it.</summary>
    public HtmlPage Markup(string markup)
    {
        body.Append(markup).Append('\n');
        return this;
    }

    /// <summary>Adds text in an element such as h2, p or pre.</summary>
    public HtmlPage Text(string element, string text) => Markup($"<{element}>{Escape(text)}</{element}>");

    /// <summary>Adds an SVG document inline, without its XML prologue.</summary>
    public HtmlPage Figure(string svg, string caption)
    {
        // Each SVG numbers its clips from 1, and on one page the first of a name would clip every figure.
        string clip = FormattableString.Invariant($"figure{++figures}clip");
        string inline = svg[svg.IndexOf("<svg", StringComparison.Ordinal)..]
            .Replace("id=\"clipPath", $"id=\"{clip}", StringComparison.Ordinal)
            .Replace("url(#clipPath", $"url(#{clip}", StringComparison.Ordinal);
        return Markup($"<figure>{inline}<figcaption>{Escape(caption)}</figcaption></figure>");
    }

    /// <summary>Adds a table. The headings are text and the cells are markup.</summary>
    public HtmlPage Table(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        Markup($"<div class=\"scroll\"><table><thead>{Row("th", headings.Select(Escape))}</thead><tbody>");
        foreach (IEnumerable<string> row in rows)
        {
            Markup(Row("td", row));
        }

        return Markup("</tbody></table></div>");
    }

    /// <summary>The whole document.</summary>
    public override string ToString() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Escape(title)}</title>
        <style>
        {Style}
        </style>
        </head>
        <body>
        <h1>{Escape(title)}</h1>
        {body}</body>
        </html>

        """;

    private static string Row(string element, IEnumerable<string> cells) =>
        $"<tr>{string.Concat(cells.Select(cell => $"<{element}>{cell}</{element}>"))}</tr>";
}
