namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>A first-order wave on Kerr: the metric of a Hertz potential and all that follows from it.</summary>
internal sealed class LinearWave
{
    public LinearWave(KerrPoint point, Series psiBar, Series psi)
    {
        Metric = MetricPerturbation.FromHertz(point, psiBar, psi);
        Geometry = Metric.AddTo(point);
        Background = NewmanPenrose.Background(point.Background);
        FirstOrder = NewmanPenrose.FirstOrder(Geometry);
    }

    public MetricPerturbation Metric { get; }

    public Geometry Geometry { get; }

    public NewmanPenrose Background { get; }

    public NewmanPenrose FirstOrder { get; }

    /// <summary>
    /// The source of Eq. (48), <c>eq:2nd_Teukolsky</c>, in full, with this wave's operators on the other's curvature.
    /// No term is dropped for being zero in this gauge.
    /// </summary>
    public Series SourceOn(LinearWave other)
    {
        (NewmanPenrose p, NewmanPenrose q) = (FirstOrder, other.FirstOrder);
        (Series psi2, Series psi3, Series psi4) = (q.Psi2, q.Psi3, q.Psi4);
        return Background.D4[p.AngularOnPsi3[psi3] - p.RadialOnPsi4[psi4] - 3 * p.Lambda * psi2]
            + Background.D3[p.AngularOnPsi4[psi4] - p.RadialOnPsi3[psi3] + 3 * p.Nu * psi2]
            - 3 * Background.Psi2 * ((p.D4 - 3 * p.Mu)[q.Lambda] - (p.D3 - 3 * p.Pi)[q.Nu]);
    }
}
