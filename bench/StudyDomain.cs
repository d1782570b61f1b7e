namespace QnmVerify.Bench;

/// <summary>Where <see cref="AccuracyStudy"/> draws its cases.</summary>
internal enum StudyDomain
{
    /// <summary>That of <see cref="Domain"/>.</summary>
    Promised,

    /// <summary>Any parents of a ratio, up to |a| = 0.9999.</summary>
    Accepted,

    /// <summary>Co-rotating parents with l ≤ 4 and n ≤ 1, above |a| = 0.99, where 1e-8 is promised.</summary>
    CoRotating,

    /// <summary>Parents with l ≤ 8 and n ≤ 3, above |a| = 0.9999.</summary>
    NearExtremal,
}
