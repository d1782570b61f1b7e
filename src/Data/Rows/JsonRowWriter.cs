using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace QnmVerify.Data.Rows;

/// <summary>One JSON object: the header's members, <c>rows</c> with a row on each line, then the trailer's.</summary>
internal sealed class JsonRowWriter : RowWriter
{
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly TextWriter output;
    private readonly (ColumnKind Kind, JsonEncodedText Name, JsonEncodedText ImaginaryName)[] columns;
    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly Utf8JsonWriter json;
    private bool hasRows;

    public JsonRowWriter(TextWriter output, IReadOnlyList<Column> columns, JsonObject header)
    {
        this.output = output;
        this.columns = [.. columns.Select(column => (
            column.Kind,
            JsonEncodedText.Encode(column.Kind == ColumnKind.Complex ? column.Name + "_re" : column.Name),
            JsonEncodedText.Encode(column.Name + "_im")))];
        json = new Utf8JsonWriter(buffer, Compact);
        output.Write(header.Count > 0 ? $"{{\n{Members(header)},\n  \"rows\": [" : "{\n  \"rows\": [");
    }

    public override void Write(params Cell[] row)
    {
        json.WriteStartObject();
        for (int i = 0; i < columns.Length; i++)
        {
            var (kind, name, imaginaryName) = columns[i];
            if (kind == ColumnKind.Text)
            {
                json.WriteString(name, row[i].Text);
                continue;
            }

            WriteNumber(name, row[i].HasValue ? row[i].Real : double.NaN);
            if (kind == ColumnKind.Complex)
            {
                WriteNumber(imaginaryName, row[i].HasValue ? row[i].Imaginary : double.NaN);
            }
        }

        json.WriteEndObject();
        json.Flush();
        output.Write(hasRows ? ",\n    " : "\n    ");
        output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
        buffer.ResetWrittenCount();
        json.Reset();
        hasRows = true;
    }

    public override void Complete(Func<JsonObject>? trailer = null) =>
        output.Write(trailer?.Invoke() is { Count: > 0 } members ? $"\n  ],\n{Members(members)}\n}}\n" : "\n  ]\n}\n");

    public override void Dispose()
    {
        json.Dispose();
        base.Dispose();
    }

    // An indented object without its braces.
    private static string Members(JsonObject members)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(text, Compact with { Indented = true, NewLine = "\n" }))
        {
            members.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(text.WrittenSpan[2..^2]);
    }

    // JSON has no NaN or infinity.
    private void WriteNumber(JsonEncodedText name, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumber(name, value);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
