using System.Numerics;
using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>A job's result as bytes, and back, bit for bit. Its place in the journal says which job it is.</summary>
internal static class JournalRecord
{
    public static byte[] Encode(JobResult result)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write((byte)result.Exclusion);
        foreach (Attempt attempt in result.Attempts)
        {
            writer.Write(attempt is RatioRow);
            if (attempt is RatioRow row)
            {
                foreach (Complex value in (Complex[])[row.Omega, .. row.Amplitudes.Select(part => part.Value)])
                {
                    writer.Write(value.Real);
                    writer.Write(value.Imaginary);
                }

                writer.Write(row.Error);
                writer.Write(row.IsConverged);
            }
            else if (attempt is LostRow lost)
            {
                writer.Write(lost.Cause);
                writer.Write(lost.WasRefused);
            }
        }

        return bytes.ToArray();
    }

    public static JobResult Decode(CatalogJob job, byte[] record)
    {
        using var reader = new BinaryReader(new MemoryStream(record));
        var exclusion = (Exclusion)reader.ReadByte();
        int[] childLs = exclusion == Exclusion.None ? job.Pair.ChildLs : [];
        return new JobResult(job, exclusion, Array.ConvertAll(childLs, ReadAttempt));

        Complex Next() => new(reader.ReadDouble(), reader.ReadDouble());

        Attempt ReadAttempt(int childL)
        {
            if (!reader.ReadBoolean())
            {
                return new LostRow(Cause: reader.ReadString(), WasRefused: reader.ReadBoolean());
            }

            return new RatioRow(
                new Channel(job.Pair.First, job.Pair.Second, childL),
                job.Spin,
                Omega: Next(),
                new Parts(Next(), Next(), Next()),
                Total: Next(),
                Error: reader.ReadDouble(),
                IsConverged: reader.ReadBoolean());
        }
    }
}
