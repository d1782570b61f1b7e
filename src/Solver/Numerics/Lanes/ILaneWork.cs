namespace QnmVerify.Solver.Numerics;

/// <summary>Work in lanes for a caller that knows only the scalar. See <see cref="IScalar{T}.InLanes"/>.</summary>
internal interface ILaneWork<T>
    where T : unmanaged, IScalar<T>
{
    void Run<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, T>;
}
