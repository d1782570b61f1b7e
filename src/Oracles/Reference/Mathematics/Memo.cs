using System.Collections.Concurrent;

namespace QnmVerify.Oracles.Reference;

/// <summary>Remembers the recent results of a pure function. Safe from many threads.</summary>
internal sealed class Memo<TKey, TValue>(Func<TKey, TValue> function)
    where TKey : notnull
{
    private const int Capacity = 4096;

    // In a tuple, since the trimmer would otherwise have to keep a constructor of every TValue.
    private readonly ConcurrentDictionary<TKey, Lazy<ValueTuple<TValue>>> known = [];

    public TValue this[TKey key]
    {
        get
        {
            if (known.Count > Capacity)
            {
                known.Clear();
            }

            return known.GetOrAdd(key, _ => new(() => ValueTuple.Create(function(key)))).Value.Item1;
        }
    }
}
