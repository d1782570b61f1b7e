// Holds a code's own numbers against QnmVerify, as its CI would: the exit code is 0 only when they agree.
using System.Numerics;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

// Your solver's results go here. These stand in for them: the frequency is from the tables of Berti, Cardoso and
// Starinets (arXiv:0905.2975), and the ratios are from Khera, Ma and Yang (arXiv:2410.14529).
var mode = new ModeId(l: 2, m: 2, n: 0);
var channel = new Channel(mode, mode, childL: 4);
TableRow[] rows =
[
    TableRow.ForMode(mode, new Spin(0.99), new Claim(Quantity.Omega, new Complex(0.8708926587, -0.0293904242), 1e-9)),
    Direct(0.0, new Complex(0.1365945547, -0.0114388163)),
    Direct(0.7, new Complex(0.1232475105, -0.0012145367)),
];

TableReport report = TableCheck.Run(rows, new TableOptions { OnVerdict = Print });
Console.WriteLine(report);
if (report.Diagnosis != Conventions.None)
{
    Console.WriteLine($"The numbers would agree in these conventions: {report.Diagnosis}");
}

return report.Passed ? 0 : 1;

TableRow Direct(double spin, Complex value) =>
    TableRow.ForRatio(channel, new Spin(spin), RatioOptions.Default, new Claim(Quantity.Direct, value, Error: 1e-9));

static void Print(RowVerdict row) =>
    Console.WriteLine($"{row.Row.Label} at a = {row.Row.Spin}: {row.Verdict}, {row.Worst?.Digits} digits {row.Reason}");
