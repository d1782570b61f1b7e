/// The verdict of `check` on generated tables, in every format, heading style and precision.
[<NUnit.Framework.TestFixture>]
module QnmVerify.Tests.Property.TableVerdicts

open System
open System.Globalization
open System.IO
open System.Numerics
open FsCheck
open FsCheck.FSharp
open FsCheck.NUnit
open QnmVerify.Data
open QnmVerify.Data.Tables
open QnmVerify.Oracles.Tables
open QnmVerify.Solver
open QnmVerify.Tests.Property.TableFormats

type Precision =
    | Decimals of int
    | Trimmed of decimals: int
    | Significant of int
    | Scientific of int
    | AtLength of decimals: int
    | Single
    | Double

type Case =
    {
        Format: string
        Style: int
        Precision: Precision
        IsRatio: bool
        /// Each row's spin, l = m and n; for a ratio, the second parent's.
        Rows: (float * int * int) list
    }

type Fault =
    | Spoiled of part: int * direction: float
    | Blanked of parts: int list
    | Mislabelled of index: int

/// The headings of the spin, of l, m and n, and of a value's two parts, and those parts of a value.
let private styles: (string * string list * (string -> string list) * (Complex -> float list)) list =
    let cartesian (z: Complex) = [ z.Real; z.Imaginary ]
    let indices = [ "l"; "m"; "n" ]

    [
        "spin", indices, (fun v -> [ v + "_re"; v + "_im" ]), cartesian
        "SPIN", [ "L"; "M"; "N" ], (fun v -> [ $"RE_{v.ToUpper()}"; $"IM_{v.ToUpper()}" ]), cartesian
        "χ", [ "ℓ"; "m"; "n" ], (fun v -> [ $"Re {v}"; $"−Im {v}" ]), (fun z -> [ z.Real; -z.Imaginary ])
        "$a$", [ @"$\ell$"; "$m$"; "$n$" ], (fun v -> [ $@"${v}_{{\rm Re}}$"; $@"${v}_{{\rm Im}}$" ]), cartesian
        "a", indices, (fun v -> [ $"|{v}|"; $"arg({v}) [°]" ]), (fun z -> [ z.Magnitude; z.Phase * 180.0 / Math.PI ])
    ]

let private print precision (x: float) =
    let format (how: string) (x: float) =
        x.ToString(how, CultureInfo.InvariantCulture)

    match precision with
    | Decimals d -> format $"F{d}" x
    | Trimmed d -> format "r" (Math.Round(x, d) + 0.0)
    | Significant s -> format $"g{s}" x
    | Scientific s -> format $"e{s - 1}" x
    | AtLength d -> format "e18" (Math.Round(x, d))
    | Single -> format "r" (float (float32 x))
    | Double -> format "r" x

/// One unit in the last digit that is kept of a part of a number, or that `check` counts.
let private unitOf precision (parts: float list) part =
    let size = parts |> List.map abs |> List.max

    match precision with
    | Decimals d
    | Trimmed d
    | AtLength d -> 10.0 ** float -d
    | Significant s
    | Scientific s -> abs parts[part] * 10.0 ** float (1 - s)
    | Single -> abs parts[part] * 2.4e-7
    | Double -> 0.0
    |> max (1e-7 * max size (if size > 2.0 then 60.0 else 0.0))

let private sheet case (fault: (int * Fault) option) =
    let spinName, indices, names, split = styles[case.Style]

    let row at (spin, l, n) =
        let mode = ModeId(l, l, n)

        let value =
            if case.IsRatio then
                QuadraticRatio.Solve(Channel(ModeId(2, 2, 0), mode), Spin spin).Total
            else
                QuasinormalMode.Solve(mode, Spin spin).Omega

        let fault = fault |> Option.filter (fun (row, _) -> row = at) |> Option.map snd

        let label i index =
            match fault with
            | Some(Mislabelled wrong) when wrong = i -> string (if i = 1 then index - 1 else index + 1)
            | _ -> string index

        let cell part x =
            match fault with
            | Some(Spoiled(wrong, direction)) when wrong = part ->
                print case.Precision (x + direction * unitOf case.Precision (split value) part)
            | Some(Blanked parts) when List.contains part parts -> ""
            | _ -> print case.Precision x

        [ print Double spin ]
        @ (if case.IsRatio then
               [ "2"; "2"; "0"; string (l + 2) ]
           else
               [])
        @ List.mapi label [ l; l; n ]
        @ List.mapi cell (split value)

    let parent (number: string) =
        [ for index in indices -> index + number ]

    {
        Headings =
            if case.IsRatio then
                [ spinName ] @ parent "₁" @ [ indices[0] ] @ parent "2" @ names "total"
            else
                [ spinName ] @ indices @ names "ω"
        Rows = List.mapi row case.Rows
        IsSingle = (case.Precision = Single)
    }

let private passes case fault =
    let path = Path.GetTempFileName()

    try
        File.WriteAllBytes(path, all[case.Format](sheet case fault))
        use table = TableFile.Open path
        let report = table.Check(TableOptions(Threads = 1))
        report.Passed && report.Rows.Agreeing = int64 case.Rows.Length, report.Passed, string report
    finally
        File.Delete path

let private anyCase =
    gen {
        let! format = Gen.elements all.Keys
        let! style = Gen.choose (0, styles.Length - 1)
        let! digits = Gen.choose (4, 10)

        let! form =
            Gen.elements
                [
                    Decimals
                    Trimmed
                    Significant
                    Scientific
                    AtLength
                    (fun _ -> Single)
                    (fun _ -> Double)
                ]

        let! isRatio = Gen.frequency [ 5, Gen.constant false; 1, Gen.constant true ]
        let spin = Gen.choose (5, 95) |> Gen.map (fun percent -> float percent / 100.0)
        let! count = Gen.choose (4, 8)

        let! rows =
            Gen.zip3 spin (Gen.choose (2, 3)) (Gen.choose (0, 1)) |> Gen.listOfLength count

        return
            {
                Format = format
                Style = style
                Precision = form digits
                IsRatio = isRatio
                Rows = rows
            }
    }

let private anyFault =
    Gen.oneof
        [
            Gen.zip (Gen.choose (0, 1)) (Gen.elements [ -30.0; -3.0; 3.0; 10.0 ])
            |> Gen.map Spoiled
            Gen.elements [ [ 0 ]; [ 1 ]; [ 0; 1 ] ] |> Gen.map Blanked
            Gen.choose (0, 2) |> Gen.map Mislabelled
        ]

[<Property(Replay = "1,3", MaxTest = 400)>]
let ``A right table never fails`` () =
    Prop.forAll (Arb.fromGen anyCase) (fun case ->
        let whole, _, summary = passes case None
        whole |> Prop.label summary)

[<Property(Replay = "1,3", MaxTest = 400)>]
let ``A table with one value spoiled, blanked or mislabelled never passes`` () =
    Prop.forAll (Arb.fromGen (Gen.zip3 anyCase (Gen.choose (0, 3)) anyFault)) (fun (case, row, fault) ->
        try
            let _, passed, summary = passes case (Some(row, fault))
            not passed |> Prop.label summary
        with :? InputException as refusal ->
            // Only a cell that is missing may make the table unreadable.
            fault.IsBlanked |> Prop.label refusal.Message)
