using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The three parts of an amplitude, each with an estimate of its absolute error.</summary>
internal readonly struct Amplitudes
{
    public Amplitudes(Parts values, PartValues<double> errors)
    {
        bool isFinite = Complex.IsFinite(values.Direct + values.Mirror1 + values.Mirror2)
            && double.IsFinite(errors[0] + errors[1] + errors[2]);
        (Values, Errors) = isFinite ? (values, errors) : (default, Same(double.PositiveInfinity));
    }

    public Amplitudes(Parts values, double error)
        : this(values, Same(error))
    {
    }

    /// <summary>No result: its errors are infinite.</summary>
    public static Amplitudes Unknown => new(default, double.PositiveInfinity);

    public Parts Values { get; }

    public PartValues<double> Errors { get; }

    public bool IsKnown => double.IsFinite(Errors[0]);

    /// <summary>The largest magnitude of a part.</summary>
    public double Size => Values.Size();

    /// <summary>The largest error of a part.</summary>
    public double Error => Math.Max(Errors[0], Math.Max(Errors[1], Errors[2]));

    public static Amplitudes operator +(Amplitudes x, Amplitudes y)
    {
        PartValues<double> errors = x.Errors;
        for (int part = 0; part < Parts.Count; part++)
        {
            errors[part] += y.Errors[part];
        }

        return new(x.Values.Plus(y.Values), errors);
    }

    /// <summary>The product with a factor that has an absolute error of its own.</summary>
    public Amplitudes Times(Complex factor, double factorError)
    {
        PartValues<double> errors = Errors;
        double size = factor.Magnitude;
        for (int part = 0; part < Parts.Count; part++)
        {
            errors[part] = (size + factorError) * errors[part] + factorError * Values.Part(part).Magnitude;
        }

        return new(Values.Times(factor), errors);
    }

    private static PartValues<double> Same(double error)
    {
        PartValues<double> errors = default;
        ((Span<double>)errors).Fill(error);
        return errors;
    }
}
