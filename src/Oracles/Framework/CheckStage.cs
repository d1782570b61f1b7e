namespace QnmVerify.Oracles;

/// <summary>The part of the calculation that a check is about. Reports follow this order.</summary>
public enum CheckStage
{
    /// <summary>Spherical and spheroidal harmonics.</summary>
    Harmonics,

    /// <summary>Frequencies, separation constants, labels and excitation factors.</summary>
    Modes,

    /// <summary>Radial functions and the bilinear form.</summary>
    Radial,

    /// <summary>The first-order metric and its curvature.</summary>
    Reconstruction,

    /// <summary>The second-order source and its angular overlaps.</summary>
    Source,

    /// <summary>The child's amplitude, and the ratio.</summary>
    Ratio,

    /// <summary>The symmetries of the ratio.</summary>
    Symmetries,

    /// <summary>Other routes to the ratio.</summary>
    Routes,

    /// <summary>Waveforms and fits.</summary>
    Ringdown,

    /// <summary>Values from the literature.</summary>
    Literature,

    /// <summary>A check that names no stage.</summary>
    Other,
}
