import { type Command, Option } from "commander";
import { wholeNumber } from "../arguments.ts";
import { type Flags, FORMATS, rooks } from "../complex/flags.ts";
import { writeWhole } from "../files.ts";
import { formatJson } from "../json.ts";
import { print } from "../terminal.ts";

const EPILOGUE = `
Operations apply in the order listed. The square (row, column) is the vertex row × columns + column,
counting from 0.

Examples:
  rookcut complex 16                                  the counts of Δ_{31,16}
  rookcut complex --rows 5 --cols 5 --homology        3-torsion in dimension 2
  rookcut complex 4 --quotient --homology --mod 2     the orbit space of (Z_2)^2
  rookcut complex 3 --export svg --point 0:2:1,3:0:2 -o point.svg`;

export function define(command: Command): void {
  const option = (flags: string, text: string, ...others: string[]) =>
    new Option(flags, text).conflicts(others);
  const reshaping = ["link", "star", "skeleton", "join"];
  command
    .summary("inspect a chessboard complex, or any other")
    .description("Count, subdivide and export a simplicial complex, and compute its homology.")
    .argument("[q]", "the chessboard complex with 2q − 1 rows and q columns", wholeNumber(1))
    .option("--rows <a>", "any board, with --cols", wholeNumber(0))
    .option("--cols <b>", "its number of columns", wholeNumber(0))
    .option("--facets <file>", "any complex, as a JSON list of vertex lists; - is standard input")
    .addOption(
      option(
        "--words",
        "with q: the complex of injective words, on which the solvers search",
        ...["rows", "cols", "facets", ...reshaping, "subdivide", "edgewise", "quotient", "export"],
      ),
    )
    .addOption(option("--link <vertices>", "the link of a face, such as 0,4", "star"))
    .option("--star <vertices>", "the closed star of a face")
    .option("--skeleton <d>", "the faces of dimension at most d", wholeNumber(-1))
    .option("--join <file>", "the join with the complex of these facets")
    .option("--subdivide <k>", "subdivide barycentrically, k times", wholeNumber(0))
    .option("--edgewise <r>", "subdivide edgewise, cutting each edge into r", wholeNumber(1))
    .addOption(
      option(
        "--quotient",
        "the orbit space of a board under the group that translates its columns",
        ...["facets", ...reshaping, "export"],
      ),
    )
    .option("--homology", "reduced homology over Z, with torsion")
    .option("--mod <p>", "with --homology: Betti numbers over Z/p instead", wholeNumber(2))
    .addOption(option("--export <format>", "write the complex for another tool").choices(FORMATS))
    .option("--point <rooks>", "with --export svg: row:column[:weight], comma-separated", rooks)
    .option("--layers <m>", "with --export svg: the cake's layers (default: q)", wholeNumber(1))
    .option("-o, --output <file>", "save the export, and print the summary")
    .option("--json", "print the summary as JSON")
    .addHelpText("after", EPILOGUE)
    .action(run);
}

async function run(q: number | undefined, flags: Flags, command: Command): Promise<void> {
  const fault = usageFault(q, flags);
  if (fault) command.error(`error: ${fault}`);
  const { build } = await import("../complex/build.ts");
  const { describe, summarise } = await import("../complex/summary.ts");
  const subject = await build(q, flags);
  // A refusal of either job comes before any file is replaced.
  const exported =
    flags.export && (await (await import("../complex/export.ts")).exportAs(subject, flags));
  const summary = exportsToStdout(flags) ? undefined : summarise(subject, flags);
  if (exported) writeWhole(flags.output ?? "-", exported);
  if (summary && flags.json) writeWhole("-", formatJson(summary));
  else if (summary) print(...describe(summary));
}

const exportsToStdout = (flags: Flags) => flags.export && (flags.output ?? "-") === "-";

function usageFault(q: number | undefined, flags: Flags): string | undefined {
  const { rows, cols, facets, export: format } = flags;
  if ([q, rows ?? cols, facets].filter((source) => source !== undefined).length !== 1) {
    return "name one complex: q, or --rows with --cols, or --facets";
  }
  if ((rows === undefined) !== (cols === undefined)) return "--rows and --cols go together";
  if (flags.mod && !flags.homology) return "--mod needs --homology";
  if (flags.output && !format) return "--output needs --export";
  if ((flags.point || flags.layers) && format !== "svg") {
    return "--point and --layers need --export svg";
  }
  const isJson = format === "json" || format === "facets" || format === "polymake";
  if (exportsToStdout(flags) && (flags.homology || (flags.json && !isJson))) {
    return `${flags.homology ? "--homology" : "--json"} and --export both need standard output; save the export with -o`;
  }
  return undefined;
}
