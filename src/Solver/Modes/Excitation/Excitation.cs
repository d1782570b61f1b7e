using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>The excitation factor, from the derivative of the Wronskian of the two radial solutions.</summary>
internal static class Excitation
{
    public static ExcitationFactor Of(ParentMode<DoubleDoubleComplex> mode)
    {
        ModeId id = mode.Id;
        int s = id.SpinWeight;
        RadialEquation<DoubleDoubleComplex> equation = mode.Equation(s);
        RadialPath path = new PathShape(-Math.Clamp(id.Sign * equation.Sigma.ToComplex().Real / 4, 0, 1.5), Math.PI / 2, 1.5)
            .ToPath(mode.Hole.Gap.Magnitude, id.Sign);
        int corner = path.Ray / 2 + 1;
        double h = 1e-9 * mode.Hole.B.Magnitude;
        Complex slope = ((Gap(h) - Gap(-h)) / (2 * h)).ToComplex();
        Complex z = path.Corners[corner], rho = z + mode.Hole.Gap.ToComplex(), i = Complex.ImaginaryOne;
        Complex omega = equation.Omega.ToComplex(), sigma = equation.Sigma.ToComplex();
        Complex y = ModeSolution.Along(equation, path, 0).At(DoubleDoubleComplex.From(z), path.Distances[corner]).Y.ToComplex();
        Complex logX = i * omega * (z + mode.Hole.Outer.ToComplex()) - i * sigma * Complex.Log(z) + i * (2 * omega + sigma) * Complex.Log(rho);
        Complex b = i * Complex.Exp(4 * i * omega * Math.Log(2) - 2 * logX) * Complex.Pow(z * rho, s - 1) / (y * y * slope);
        return new(b, 1e-9 * b.Magnitude);

        DoubleDoubleComplex Gap(double shift)
        {
            DoubleDoubleComplex w = mode.Root.Omega + shift;
            var angular = SpheroidalExpansion<DoubleDoubleComplex>.Near(-Math.Abs(s), id.L, id.M, mode.Hole.A * w, 0, mode.Root.A);
            var shifted = RadialEquation<DoubleDoubleComplex>.For(s, mode.Hole, id.M, new(w, 0, angular.Eigenvalue, 0));
            var (near, far) = ModeSolution.Along(shifted, path, 0).MarchesAt(path.Distances[corner]);
            return far.Slope / far.Y - near.Slope / near.Y;
        }
    }
}
