using DiffEngine;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// Holds a CSV text against <c>NAME.verified.csv</c>, and leaves <c>NAME.received.csv</c> if it differs.
/// </summary>
internal static class GoldenFile
{
    private const int MaxListed = 20;
    private const string Advice = "If that is right, run ci/accept-golden.sh.";

    static GoldenFile()
    {
        DiffRunner.Disabled = true;
        VerifierSettings.UseUtf8NoBom();
        VerifierSettings.OmitContentFromException();
    }

    /// <summary>Returns null if the text agrees, and otherwise what to tell the developer.</summary>
    public static async Task<string?> Compare(string folder, string name, string csv)
    {
        List<string> differences = [];
        var settings = new VerifySettings();
        settings.DisableRequireUniquePrefix();
        settings.UseStringComparer((received, accepted, _) =>
        {
            differences = GoldenComparer.Differences(received, accepted);
            return Task.FromResult(differences.Count == 0 ? CompareResult.Equal : CompareResult.NotEqual());
        });

        try
        {
            using var verifier = new InnerVerifier(folder, name, settings);
            await verifier.Verify(new Target("csv", csv));
            return null;
        }
        catch (Exception mismatch) when (mismatch.GetType().Name == "VerifyException")
        {
            string summary = differences.Count > 0
                ? $"{name}.verified.csv differs in {differences.Count} places:"
                : mismatch.Message;
            return string.Join('\n', [summary, .. differences.Take(MaxListed), Advice]);
        }
    }
}
