namespace QnmVerify.Solver.Child;

/// <summary>The former shape of <see cref="Amplitudes"/>, which one check still names.</summary>
internal readonly record struct ChildAmplitudes(Parts E, double Error)
{
    public static implicit operator ChildAmplitudes(Amplitudes found) => new(found.Values, found.Error);
}
