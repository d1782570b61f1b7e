namespace QnmVerify.Mutation;

/// <summary>Decides whether a fault changes a result, by comparing many with those of the sound solver.</summary>
internal static class Survey
{
    public static int Record(string path)
    {
        using var file = new BinaryWriter(File.Create(path));
        int count = 0;
        foreach (Result result in Results.All())
        {
            file.Write(result.Value.Real);
            file.Write(result.Value.Imaginary);
            file.Write(result.Tolerance);
            count++;
        }

        Console.WriteLine($"The survey has {count} results.");
        return 0;
    }

    /// <summary>Stops at the first result that has moved by more than the sound solver's tolerance.</summary>
    public static int Compare(string path)
    {
        using var file = new BinaryReader(File.OpenRead(path));
        string last = "the start";
        try
        {
            foreach (Result result in Results.All())
            {
                double gap = (result.Value - new Complex(file.ReadDouble(), file.ReadDouble())).Magnitude;
                if (!(gap <= file.ReadDouble()))
                {
                    Console.WriteLine($"{result.Name} moved by {gap:0.0e0}");
                    return 1;
                }

                last = result.Name;
            }

            return 0;
        }
        catch (Exception error)
        {
            Console.WriteLine($"{error.GetType().Name} after {last}");
            return 1;
        }
    }
}
