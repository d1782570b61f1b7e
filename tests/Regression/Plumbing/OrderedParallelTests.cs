using QnmVerify.Data.Sweeps;

namespace QnmVerify.Tests.Regression;

public class OrderedParallelTests
{
    [Test]
    public void Order_is_kept([Values(1, 2, 7)] int threads, [Values(0, 1, 50_000)] int count) => Assert.That(
        OrderedParallel.Map(Enumerable.Range(0, count), i => -i, threads, CancellationToken.None)
            .SequenceEqual(Enumerable.Range(0, count).Select(i => -i)));

    [Test]
    public void A_failure_arrives_after_all_the_results_before_it([Values(1, 3)] int threads, [Values] bool inSource)
    {
        static int FailAt700(int i) => i == 700 ? throw new FormatException() : i;
        IEnumerable<int> numbers = Enumerable.Range(0, 2000);
        IEnumerable<int> mapped = inSource
            ? OrderedParallel.Map(numbers.Select(FailAt700), i => i, threads, CancellationToken.None)
            : OrderedParallel.Map(numbers, FailAt700, threads, CancellationToken.None);
        int seen = 0;

        Assert.That(() => mapped.Select(_ => ++seen).ToList(), Throws.TypeOf<FormatException>());
        Assert.That(seen, Is.EqualTo(700));
    }

    [Test]
    public void The_source_is_read_only_a_bounded_way_ahead()
    {
        int read = 0;
        IEnumerable<int> source = Enumerable.Range(0, 300_000).Select(i => read = i);

        int lead = OrderedParallel.Map(source, i => i, 2, CancellationToken.None).Max(i => Volatile.Read(ref read) - i);

        Assert.That(lead, Is.LessThan(10_000));
    }

    [Test]
    public void Cancelling_does_not_wait_for_an_item_in_progress()
    {
        using var cancellation = new CancellationTokenSource();
        var release = new TaskCompletionSource<int>();
        int CancelAndHang(int item)
        {
            cancellation.Cancel();
            return release.Task.Result;
        }

        Assert.That(
            () => OrderedParallel.Map([1], (Func<int, int>)CancelAndHang, 2, cancellation.Token).ToList(),
            Throws.InstanceOf<OperationCanceledException>());
        release.SetResult(0);
    }
}
