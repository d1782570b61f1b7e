using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Reconstruction;

/// <summary>
/// The angular part of every <see cref="HertzFactor"/> of one parent, at angles that a reflection reverses.
/// </summary>
internal sealed class HarmonicLadders<T>
    where T : unmanaged, IScalar<T>
{
    private const int Steps = 2;

    private readonly SampledRung<T>[] up = new SampledRung<T>[Steps + 1];
    private readonly SampledRung<T>[] down = new SampledRung<T>[Steps + 1];
    private readonly SampledRung<T>[] mirror = new SampledRung<T>[Steps + 1];

    public HarmonicLadders(SpheroidalExpansion<T> harmonic, PolarAngles<T> angles)
    {
        T[][] raised = harmonic.Ladder(angles, Steps), lowered = harmonic.Ladder(angles, -Steps);
        for (int k = 0; k <= Steps; k++)
        {
            // The mirror part has S(π − θ), and the reflection turns ℒ into −ℒ†.
            var reflected = new T[angles.Count];
            for (int j = 0; j < reflected.Length; j++)
            {
                reflected[j] = k % 2 == 0 ? raised[k][^(j + 1)] : -raised[k][^(j + 1)];
            }

            (up[k], down[k], mirror[k]) = (new(raised[k]), new(lowered[k]), new(reflected));
        }
    }

    public SampledRung<T> this[HertzFactor factor] =>
        factor.Part == HertzPart.Mirror ? mirror[-factor.Steps]
        : factor.Steps >= 0 ? up[factor.Steps]
        : down[-factor.Steps];
}
