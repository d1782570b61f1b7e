using System.Collections.Concurrent;

namespace QnmVerify.Oracles.Reference;

/// <summary>Remembers the recent results of a pure function. Safe from many threads.</summary>
internal sealed class Memo<TKey, TValue>(Func<TKey, TValue> function)
    where TKey : notnull
{
    private const int Capacity = 4096;

    private readonly ConcurrentDictionary<TKey, Lazy<TValue>> known = [];

    public TValue this[TKey key]
    {
        get
        {
            if (known.Count > Capacity)
            {
                known.Clear();
            }

            return known.GetOrAdd(key, _ => new Lazy<TValue>(() => function(key))).Value;
        }
    }
}
