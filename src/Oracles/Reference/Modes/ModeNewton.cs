namespace QnmVerify.Oracles.Reference;

/// <summary>Newton's method for ω and A together, on the radial and the angular Wronskian.</summary>
internal sealed class ModeNewton<T>
    where T : struct, IComplex<T>
{
    private readonly Perturbation perturbation;
    private readonly Route route;
    private readonly Complex radialByA;
    private readonly Complex angularByA;
    private (Complex Radial, Complex Angular) residual;

    /// <summary>
    /// Takes the derivatives at a first guess, by differences over this share of the overtones' spacing.
    /// </summary>
    public ModeNewton(Perturbation perturbation, Route route, T omega, T eigenvalue, double probe)
    {
        (this.perturbation, this.route, Omega, A) = (perturbation, route, omega, eigenvalue);
        residual = Wronskians(omega, eigenvalue, 1);
        (Complex Radial, Complex Angular) byOmega = Slopes(omega + (probe * perturbation.HalfGap), eigenvalue);
        (radialByA, angularByA) = Slopes(omega, eigenvalue + probe);
        EigenvalueSlope = -byOmega.Angular / angularByA;
        Slope = byOmega.Radial + (radialByA * EigenvalueSlope);

        (Complex, Complex) Slopes(T movedOmega, T movedEigenvalue)
        {
            Complex step = (movedOmega - omega + (movedEigenvalue - eigenvalue)).ToComplex();
            (Complex radial, Complex angular) = Wronskians(movedOmega, movedEigenvalue, 1);
            return ((radial - residual.Radial) / step, (angular - residual.Angular) / step);
        }
    }

    public T Omega { get; private set; }

    public T A { get; private set; }

    /// <summary>dA/dω, at the first guess.</summary>
    public Complex EigenvalueSlope { get; }

    /// <summary>The radial Wronskian's derivative in ω, with A varying along with it, at the first guess.</summary>
    public Complex Slope { get; }

    /// <summary>The logarithm of the Jacobian, which has a singularity wherever two modes meet.</summary>
    public Complex LogJacobian => Complex.Log(Slope) + Complex.Log(angularByA);

    /// <summary>What the next step would add to ω and to A.</summary>
    public (Complex Omega, Complex A) Correction
    {
        get
        {
            Complex toEigenvalue = -residual.Angular / angularByA;
            Complex toOmega = -(residual.Radial + (radialByA * toEigenvalue)) / Slope;
            return (toOmega, toEigenvalue + (EigenvalueSlope * toOmega));
        }
    }

    /// <summary>Takes the step, and evaluates the Wronskians anew with Taylor steps of this relative length.</summary>
    public void Step(double stride = 1)
    {
        (Complex toOmega, Complex toEigenvalue) = Correction;
        (Omega, A) = (Omega + toOmega, A + toEigenvalue);
        residual = Wronskians(Omega, A, stride);
    }

    private (Complex Radial, Complex Angular) Wronskians(T omega, T eigenvalue, double stride) => (
        new RadialShots<T>(perturbation, omega, eigenvalue).Wronskian(route, stride).ToComplex(),
        new AngularShots<T>(perturbation.S, perturbation.M, perturbation.Spin * omega, eigenvalue)
            .Wronskian(stride).ToComplex());
}
