namespace QnmVerify.Oracles;

/// <summary>What a check judges a subject by.</summary>
public enum CheckKind
{
    /// <summary>It looks inside our solver, or at the paper's formulas, so it cannot judge another solver.</summary>
    Internals,

    /// <summary>An equation or a symmetry, which needs no reference value.</summary>
    Identity,

    /// <summary>Values from the literature.</summary>
    Published,

    /// <summary>The values of our own solver.</summary>
    Comparison,
}
