// Sweeps the ratio 220 x 220 -> 44 in spin, and runs one of the named checks.
#r "nuget: QnmVerify.Oracles, 0.2.0"

open QnmVerify.Oracles
open QnmVerify.Solver

let mode = ModeId.Parse "220"
let channel = Channel(mode, mode, 4)

printfn "spin  magnitude     phase    error"

for tenths in 0..9 do
    let ratio = QuadraticRatio.Solve(channel, Spin(float tenths / 10.0))
    printfn "%4.1f  %9.6f  %8.5f  %7.1g" ratio.Spin.Value ratio.Total.Magnitude ratio.Total.Phase ratio.Error

let result = CheckRegistry.Find("teukolsky-starobinsky").Run()
printfn "teukolsky-starobinsky: %d cases, passed: %b" result.Cases.Count result.Passed
exit (if result.Passed then 0 else 1)
