using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace QnmVerify.Mutation;

/// <summary>The trials so far, one JSON line each, so that a run can resume. The latest line counts.</summary>
internal sealed class Journal
{
    private static readonly JsonSerializerOptions Json = new()
    {
        Converters = { new JsonStringEnumConverter() },
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly string path;
    private readonly ConcurrentDictionary<string, Trial> trials = [];

    public Journal(string path)
    {
        this.path = Path.GetFullPath(path);
        Directory.CreateDirectory(Path.GetDirectoryName(this.path)!);

        // A line that a kill cut short is dropped, and its fault tried again.
        foreach (string line in File.Exists(path) ? File.ReadLines(path).Where(line => line.EndsWith('}')) : [])
        {
            Trial trial = JsonSerializer.Deserialize<Trial>(line, Json)!;
            trials[trial.Id] = trial;
        }
    }

    public Trial? Find(Fault fault) =>
        trials.TryGetValue(fault.Id, out Trial? trial) ? trial with { Place = fault.Place } : null;

    public Trial Add(Trial trial)
    {
        lock (trials)
        {
            File.AppendAllText(path, "\n" + JsonSerializer.Serialize(trial, Json));
        }

        return trials[trial.Id] = trial;
    }
}
