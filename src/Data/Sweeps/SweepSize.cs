using System.Globalization;

namespace QnmVerify.Data.Sweeps;

/// <summary>The limit on the rows of one sweep.</summary>
internal static class SweepSize
{
    public const int MaxRows = 1_000_000;

    public static void Check(double rows)
    {
        if (rows > MaxRows)
        {
            throw new InputException(string.Create(
                CultureInfo.InvariantCulture,
                $"A sweep may have at most a million rows, but this one asks for at least {rows:g10}."));
        }
    }
}
