namespace QnmVerify.Oracles.Framework;

/// <summary>
/// Rows of choices, one from each of several factors, in which every pair of choices and most triples soon occur
/// together. A fault that needs two or three conditions at once is then met by far fewer cases than all combinations.
/// </summary>
internal static class CoveringArray
{
    /// <summary>
    /// An endless, fixed list of rows. Each is chosen greedily, so any first part of it is well spread.
    /// </summary>
    /// <param name="levels">How many choices each factor has.</param>
    /// <param name="given">The choices of the first few factors, by the number of the row.</param>
    public static IEnumerable<int[]> Rows(int[] levels, Func<int, int[]> given)
    {
        // Each choice has a number of its own, and a triple with a repeated choice counts a pair or a single one.
        int[] offsets = [.. levels.Select((_, factor) => levels.Take(factor).Sum())];
        int total = levels.Sum();
        int[] seen = new int[total * total * total];
        ref int Seen(int x, int y, int z) => ref seen[(((x * total) + y) * total) + z];

        var ties = new Random(1);
        for (int number = 0; ; number++)
        {
            (List<int> row, int[] start) = ([], given(number));
            foreach ((int factor, int count) in levels.Index())
            {
                int best = offsets[factor] + (factor < start.Length ? start[factor] : Enumerable.Range(0, count)
                    .MaxBy(choice => Gain(row, offsets[factor] + choice) + (1e-3 * ties.NextDouble())));
                row.Add(best);
                for (int i = 0; i < row.Count; i++)
                {
                    for (int j = i; j < row.Count; j++)
                    {
                        Seen(row[i], row[j], best)++;
                    }
                }
            }

            yield return [.. row.Zip(offsets, (choice, offset) => choice - offset)];
        }

        double Gain(List<int> row, int choice)
        {
            double gain = -0.1 * Seen(choice, choice, choice);
            for (int i = 0; i < row.Count; i++)
            {
                gain += Seen(row[i], choice, choice) == 0 ? 20 : 0;
                for (int j = i + 1; j < row.Count; j++)
                {
                    gain += 1 / Math.Pow(1 + Seen(row[i], row[j], choice), 2);
                }
            }

            return gain;
        }
    }
}
