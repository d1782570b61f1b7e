/// The readers of `check`, on bytes that nobody meant as a table and on tables that we wrote.
[<NUnit.Framework.TestFixture>]
module QnmVerify.Tests.Property.TableReading

open System
open System.IO
open System.Numerics
open System.Text
open FsCheck
open FsCheck.FSharp
open FsCheck.NUnit
open QnmVerify.Data
open QnmVerify.Data.Files
open QnmVerify.Data.Rows
open QnmVerify.Data.Tables

type Row =
    {
        Spin: float
        L: int
        M: int
        Omega: Complex
        Error: float
    }

let private read (bytes: byte[]) =
    use content = new MemoryStream(bytes)
    use table = new TableReader(content, "n1l2m2.dat", TableDescription())
    table.Count, List.ofSeq (table.Rows())

let private write (format: OutputFormat) (rows: Row list) =
    let path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName())

    let columns =
        [|
            Column("spin", ColumnKind.Real)
            Column("l", ColumnKind.Integer)
            Column("m", ColumnKind.Integer)
            Column("n", ColumnKind.Integer)
            Column("omega", ColumnKind.Complex)
            Column("error", ColumnKind.Real)
        |]

    try
        using (new Destination(format, AtomicFile.Create path)) (fun destination ->
            use writer = destination.OpenRows columns

            for row in rows do
                let real (x: float) = Cell.op_Implicit x

                let cells =
                    [|
                        real row.Spin
                        real row.L
                        real row.M
                        real 0.0
                        Cell.op_Implicit row.Omega
                        real row.Error
                    |]

                writer.Write cells

            writer.Complete()
            destination.Commit())

        File.ReadAllBytes path
    finally
        File.Delete path

let private formats = [ OutputFormat.Csv; OutputFormat.Json; OutputFormat.Hdf5 ]

/// Doubles of every size, from their bits, and the short ones that tables print.
let private anyDouble =
    Gen.oneof
        [
            Gen.choose64 (0L, 0x7FEFFFFFFFFFFFFFL) |> Gen.map BitConverter.Int64BitsToDouble
            Gen.choose (0, 2000) |> Gen.map (fun n -> float n / 100.0)
        ]

let private anyRow =
    gen {
        let! numbers =
            Gen.map2 (*) anyDouble (Gen.elements [ 1.0; -1.0 ]) |> Gen.arrayOfLength 4

        let! l, m = Gen.choose (-30, 30) |> Gen.two

        return
            {
                Spin = numbers[0]
                L = l
                M = m
                Omega = Complex(numbers[1], numbers[2])
                Error = abs numbers[3]
            }
    }

let private samples =
    lazy
        ([
            for format in formats do
                write
                    format
                    (List.replicate
                        2
                        {
                            Spin = 0.7
                            L = 2
                            M = 2
                            Omega = Complex(0.53, -0.08)
                            Error = 0.01
                        })
            Encoding.UTF8.GetBytes "0.7 0.53D0 -.8E-01\n0.8 0.58 -7*^-2\n"
            Encoding.UTF8.GetBytes "spin;mode1;mode2;l;total;direct_abs;direct_phase\n0,7;220;220;4;\"1 + 2im\";1;2\n"
            Encoding.UTF8.GetBytes "l,l1,l2,n1,n2,p,p1,p2,mirror1,mirror2,ReRatioNL,ImRatioNL\n4,2,2,0,0,0,0,0,0,0,1,2"
            Encoding.Unicode.GetBytes "\uFEFF[{\"spin\": 0, \"mode\": \"220\", \"omega\": [1, 2], \"x\": \"\\ud800\"}]"
        ])

/// Random bytes seldom get past a header, so most inputs are good files with a few bytes replaced, added or cut.
let private anyBytes =
    let anyByte =
        Gen.oneof
            [
                Gen.choose (0, 255) |> Gen.map byte
                Gen.elements "\"\n\r\t ,;.-+e9i([{}])#\\"B
            ]

    let damage (bytes: byte[]) =
        gen {
            let! at = Gen.choose (0, bytes.Length)
            let! removed = Gen.frequency [ 9, Gen.choose (0, 2); 1, Gen.constant bytes.Length ]
            let! added = Gen.frequency [ 2, Gen.constant removed; 1, Gen.choose (0, 2) ]
            let! patch = Gen.arrayOfLength (min added 2) anyByte
            return Array.concat [ bytes[.. at - 1]; patch; bytes[at + removed ..] ]
        }

    let damaged =
        gen {
            let! times = Gen.choose (1, 4)

            return!
                List.replicate times damage
                |> List.fold (fun g f -> gen.Bind(g, f)) (Gen.elements samples.Value)
        }

    Gen.frequency [ 1, Gen.arrayOf anyByte; 6, damaged ]

[<Property(Replay = "1,3", MaxTest = 1500)>]
let ``Any bytes give rows or a message, and never another exception`` () =
    Prop.forAll (Arb.fromGen anyBytes) (fun bytes ->
        try
            let count, rows = read bytes
            count > 0L && count = int64 rows.Length
        with :? InputException as refusal ->
            refusal.Message.Length > 0)

[<Property(Replay = "1,3", MaxTest = 100)>]
let ``Writing and then reading changes nothing`` () =
    Prop.forAll (Gen.zip (Gen.elements formats) (Gen.nonEmptyListOf anyRow) |> Arb.fromGen) (fun (format, rows) ->
        let found =
            [
                for row in snd (read (write format rows)) do
                    let claim = Seq.exactlyOne row.Claims
                    row.Spin, row.Label, claim.Value, claim.Error.GetValueOrDefault()
            ]

        found =
            [
                for row in rows -> row.Spin, $"(%d{row.L},%d{row.M},0)", row.Omega, row.Error
            ])
