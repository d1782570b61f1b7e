using System.Text.Json;
using System.Text.Json.Serialization;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Ledger;

/// <summary>A publication, and the values that the ledger takes from it.</summary>
internal sealed record Publication(string Source, string Citation, string Convention, PublishedValue[] Values);

/// <summary>The published values of ledger.json, which is embedded in the assembly.</summary>
internal static class PublishedLedger
{
    private static readonly Lazy<IReadOnlyList<LedgerEntry>> Embedded = new(() =>
    {
        using Stream json = typeof(PublishedLedger).Assembly.GetManifestResourceStream("ledger.json")!;
        return Read(json);
    });

    public static IReadOnlyList<LedgerEntry> Entries => Embedded.Value;

    /// <summary>
    /// Every entry that the subject offers, with its value. That is NaN where it fails; the ledger's check says why.
    /// </summary>
    public static IReadOnlyList<LedgerRow> Compare(Examinee subject) => [.. Entries.Select(entry =>
    {
        try
        {
            return entry.Compare(subject);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return error is SkippedCaseException ? null : new LedgerRow(entry, entry.Value.Theirs, Complex.NaN);
        }
    }).OfType<LedgerRow>()];

    /// <exception cref="JsonException">A member is missing, unknown or of the wrong shape.</exception>
    public static IReadOnlyList<LedgerEntry> Read(Stream json)
    {
        Publication[] publications = JsonSerializer.Deserialize(json, LedgerJson.Default.PublicationArray)
            ?? throw new JsonException("The ledger must be a list of publications.");
        return
        [
            .. publications.SelectMany(publication => publication.Values.Select(value => value.Fault is { } fault
                ? throw new JsonException($"An entry of {publication.Source} is wrong: {fault}.")
                : new LedgerEntry(publication, value))),
        ];
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow)]
[JsonSerializable(typeof(Publication[]))]
internal sealed partial class LedgerJson : JsonSerializerContext;
