/// Writes a table in each format that `check` reads, as the programs that make such files do.
module QnmVerify.Tests.Property.TableFormats

open System
open System.IO
open System.IO.Compression
open System.Text
open PureHDF

/// The headings, and each cell as it is printed. An empty cell is a missing value.
type Sheet =
    {
        Headings: string list
        Rows: string list list
        IsSingle: bool
    }

let private join (separator: string) (parts: string seq) = String.Join(separator, parts)
let private utf8 (text: string) = Encoding.UTF8.GetBytes text

let private quote (text: string) =
    "\"" + text.Replace("\\", "\\\\") + "\""

let private json cell = if cell = "" then "null" else cell
let private array items = "[" + join "," items + "]"

let private object members =
    "{" + join "," [ for name, value in members -> quote name + ":" + value ] + "}"

let private indexed values =
    object (values |> List.mapi (fun i value -> string i, value))

let private columns sheet =
    List.zip sheet.Headings (List.transpose sheet.Rows)

let private records sheet =
    [
        for row in sheet.Rows -> object (List.zip sheet.Headings (List.map json row))
    ]

let private lines (line: string list -> string) sheet =
    join "\n" (List.map line (sheet.Headings :: sheet.Rows))

let private number cell = if cell = "" then nan else float cell

let private bytes sheet cell =
    if sheet.IsSingle then
        BitConverter.GetBytes(float32 (number cell))
    else
        BitConverter.GetBytes(number cell)

let private zip (entries: (string * byte[]) list) =
    use packed = new MemoryStream()

    using (new ZipArchive(packed, ZipArchiveMode.Create)) (fun archive ->
        for name, content in entries do
            using (archive.CreateEntry(name).Open()) (fun entry -> entry.Write(content, 0, content.Length)))

    packed.ToArray()

let private gzip (content: byte[]) =
    use packed = new MemoryStream()
    using (new GZipStream(packed, CompressionLevel.Fastest)) (fun packer -> packer.Write(content, 0, content.Length))
    packed.ToArray()

let private floatType sheet =
    if sheet.IsSingle then "'<f4'" else "'<f8'"

let private npy sheet (types: string) (cells: string list) =
    let text =
        utf8 $"{{'descr': %s{types}, 'fortran_order': False, 'shape': (%d{sheet.Rows.Length},), }}\n"

    Array.concat (
        [ [| 0x93uy |]; "NUMPY\003\000"B; BitConverter.GetBytes text.Length; text ]
        @ List.map (bytes sheet) cells
    )

let private structured sheet =
    let fields =
        [ for name in sheet.Headings -> $"(%s{quote name}, %s{floatType sheet})" ]

    npy sheet ("[" + join ", " fields + "]") (List.concat sheet.Rows)

let private hdf5 sheet =
    let root = H5File()

    for name, cells in columns sheet do
        let values = cells |> List.map number |> List.toArray

        root[name] <-
            if sheet.IsSingle then
                box (Array.map float32 values)
            else
                box values

    let path = Path.GetTempFileName()

    try
        root.Write path
        File.ReadAllBytes path
    finally
        File.Delete path

let private xlsx sheet =
    let main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\""
    let office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

    let row cell cells =
        "<row>" + join "" (List.map cell cells) + "</row>"

    let heading text =
        $"<c t=\"inlineStr\"><is><t>%s{text}</t></is></c>"

    let value text =
        if text = "" then "<c/>" else $"<c><v>%s{text}</v></c>"

    let rows = join "" (row heading sheet.Headings :: List.map (row value) sheet.Rows)

    zip
        [
            "xl/workbook.xml",
            utf8 (
                $"<workbook %s{main} xmlns:r=\"%s{office}\">"
                + "<sheets><sheet name=\"Data\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>"
            )
            "xl/_rels/workbook.xml.rels",
            utf8 (
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + $"<Relationship Id=\"a\" Type=\"%s{office}/worksheet\" Target=\"worksheets/sheet1.xml\"/>"
                + "</Relationships>"
            )
            "xl/worksheets/sheet1.xml", utf8 $"<worksheet %s{main}><sheetData>%s{rows}</sheetData></worksheet>"
        ]

let private markdown sheet =
    let line (cells: string list) =
        "| " + join " | " [ for cell in cells -> cell.Replace("|", "\\|") ] + " |"

    let rule = [ for _ in sheet.Headings -> "---" ]
    "Results:\n\n" + lines line { sheet with Rows = rule :: sheet.Rows }

let private latex sheet =
    let line (cells: string list) =
        join " & " [ for cell in cells -> "$" + cell + "$" ] + @" \\ \hline"

    "\\begin{tabular}{cccc}\n" + lines line sheet + "\n\\end{tabular}"

let private mathematica sheet =
    let cell (text: string) =
        if text = "" then "Null" else text.Replace("e", "*^")

    let rows = List.map quote sheet.Headings :: List.map (List.map cell) sheet.Rows
    "{" + join ",\n" [ for row in rows -> "{" + join ", " row + "}" ] + "}"

let private split sheet =
    object
        [
            "columns", array (List.map quote sheet.Headings)
            "data", array [ for row in sheet.Rows -> array (List.map json row) ]
        ]

let private byColumn form sheet =
    object [ for name, cells in columns sheet -> name, form (List.map json cells) ]

let all: Map<string, Sheet -> byte[]> =
    Map
        [
            "csv", lines (join ",") >> utf8
            "tabs", lines (join "\t") >> utf8
            "spaces", lines (join "  ") >> (+) "# " >> utf8
            "decimal comma", lines (join ";") >> (fun text -> text.Replace('.', ',')) >> utf8
            "gzip", lines (join ",") >> utf8 >> gzip
            "json records", records >> array >> utf8
            "json lines", records >> join "\n" >> utf8
            "json index", records >> indexed >> utf8
            "json table", (fun sheet -> utf8 (object [ "schema", "{}"; "data", array (records sheet) ]))
            "json split", split >> utf8
            "json columns", byColumn indexed >> utf8
            "json lists", byColumn array >> utf8
            "markdown", markdown >> utf8
            "latex", latex >> utf8
            "mathematica", mathematica >> utf8
            "xlsx", xlsx
            "hdf5", hdf5
            "npy", structured
            "npz",
            (fun sheet ->
                zip
                    [
                        for name, cells in columns sheet -> name + ".npy", npy sheet (floatType sheet) cells
                    ])
        ]
