namespace QnmVerify.Oracles.Tables;

/// <summary>The ways in which a table may depart from our conventions. They combine.</summary>
[Flags]
public enum Conventions
{
    /// <summary>Our own conventions.</summary>
    None = 0,

    /// <summary>Fields go as e^(+iωt), so every number is our conjugate.</summary>
    Conjugate = 1 << 0,

    /// <summary>The ratios, or the frequencies in a table of modes, have the opposite sign.</summary>
    Negated = 1 << 1,

    /// <summary>The ratios are those of Ψ₄ in the Kinnersley tetrad.</summary>
    Psi4Kinnersley = 1 << 2,

    /// <summary>The ratios are those of Ψ₄ in SpEC's tetrad.</summary>
    Psi4SpEC = 1 << 3,

    /// <summary>The ratios are in the spherical basis, whatever the rows say.</summary>
    Spherical = 1 << 4,

    /// <summary>The ratios are in the spheroidal basis, whatever the rows say.</summary>
    Spheroidal = 1 << 5,

    /// <summary>What the table calls the direct part is the total.</summary>
    DirectIsTotal = 1 << 6,

    /// <summary>What the table calls the total is the direct part.</summary>
    TotalIsDirect = 1 << 7,

    /// <summary>The ratios of identical parents are twice ours.</summary>
    IdenticalDoubled = 1 << 8,

    /// <summary>The ratios of identical parents are half of ours.</summary>
    IdenticalHalved = 1 << 9,

    /// <summary>The values are in units of 2M = 1, and the spin is a/M.</summary>
    Units2M = 1 << 10,

    /// <summary>The values and the spin are in units of 2M = 1, so that the spin ends at ½.</summary>
    Units2MWithSpin = 1 << 11,

    /// <summary>The fundamental mode has n = 1.</summary>
    OvertonesFromOne = 1 << 12,

    /// <summary>Im ω is listed as a positive damping rate, and nothing else is conjugated.</summary>
    DampingRate = 1 << 13,

    /// <summary>What the table calls mirror1 is mirror2, and the reverse.</summary>
    MirrorsExchanged = 1 << 14,

    /// <summary>A row with Re ω &lt; 0 and no sign of its own is the mirror mode (l, m, n, −1).</summary>
    MirrorModes = 1 << 15,

    /// <summary>A row with Re ω &lt; 0 and no sign of its own is the mirror mode (l, −m, n, −1).</summary>
    MirrorModesOppositeM = 1 << 16,

    /// <summary>The n in a file name such as <c>n1l2m2.dat</c> counts from 0.</summary>
    NameFromZero = 1 << 17,

    /// <summary>The overtone 8₁ of l = 2 is called n = 9, so that the later ones are one above ours.</summary>
    Overtone8Twice = 1 << 18,

    /// <summary>The mixing coefficients of a row share a phase of the table's own choosing.</summary>
    MixingPhase = 1 << 19,
}
