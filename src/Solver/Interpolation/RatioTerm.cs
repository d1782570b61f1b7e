namespace QnmVerify.Solver;

/// <summary>Which of a ratio's amplitudes is interpolated.</summary>
public enum RatioTerm
{
    /// <summary><see cref="QuadraticRatio.Total"/>.</summary>
    Total,

    /// <summary><see cref="QuadraticRatio.Direct"/>.</summary>
    Direct,

    /// <summary><see cref="QuadraticRatio.Mirror1"/>.</summary>
    Mirror1,

    /// <summary><see cref="QuadraticRatio.Mirror2"/>.</summary>
    Mirror2,
}
