import { formatJson } from "@rookcut/render";
import { type Command, Option } from "commander";
import { repeated, wholeNumber } from "../arguments.ts";
import {
  type Flags,
  FORMATS,
  needsVerifier,
  replacesSummary,
  rooks,
  usageFault,
} from "../complex/flags.ts";
import { writeWhole } from "../files.ts";
import { note, print, showProgress } from "../terminal.ts";

const EPILOGUE = `
Operations apply in the order listed. The square (row, column) is the vertex row × columns + column,
counting from 0.

Examples:
  rookcut complex 16                                  the counts of Δ_{31,16}
  rookcut complex --rows 5 --cols 5 --homology        3-torsion in dimension 2
  rookcut complex 4 --quotient --homology --mod 2     the orbit space of (Z_2)^2
  rookcut complex --rows 5 --cols 3 --index           why 3 columns need 5 rows
  rookcut complex --matching 7 --homology --generators
  rookcut complex --facets surfaces.lex --name torus --cup-length --mod 2
  rookcut complex 5 --connectivity --certificate proof.json
  rookcut complex 4 --sphere-map --certificate lemma.json
  rookcut complex --graph petersen.col --box          a bound on the chromatic number
  rookcut complex 3 --export svg --point 0:2:1,3:0:2 -o point.svg`;

export function define(command: Command): void {
  const option = (flags: string, text: string, ...others: string[]) =>
    new Option(flags, text).conflicts(others);
  const notWords = [
    ...["rows", "cols", "matching", "facets", "link", "star", "skeleton", "join", "permutation"],
    ...["deletedJoin", "joinPower", "subdivide", "edgewise", "quotient", "export"],
    ...["index", "connectivity", "certificate", "graph", "sphereMap", "automorphisms", "shelling"],
  ];
  command
    .summary("inspect a chessboard complex, or any other")
    .description(
      "Count, subdivide and export a simplicial complex, and compute and certify its invariants.",
    )
    .argument("[q]", "the chessboard complex with 2q − 1 rows and q columns", wholeNumber(1))
    .optionsGroup("The complex:")
    .option("--rows <a>", "any board, with --cols", wholeNumber(0))
    .option("--cols <b>", "its number of columns", wholeNumber(0))
    .option("--per-row <r>", "allow r rooks in a row (default: 1)", wholeNumber(1))
    .option("--per-col <c>", "allow c rooks in a column (default: 1)", wholeNumber(1))
    .option("--matching <n>", "the matching complex on n points", wholeNumber(0))
    .option(
      "--facets <file>",
      "any complex: JSON, lex, one facet a line, polymake, OFF, Macaulay2, Sage, GAP or simpcomp; - is standard input",
    )
    .option("--name <name>", "which complex, if that file has several")
    .option("--graph <file>", "a graph, as an edge list, DIMACS or graphology's JSON, with one of:")
    .option("--clique", "its sets of vertices that are all adjacent")
    .option("--independence", "its sets of vertices of which no two are adjacent")
    .option("--neighbourhood", "its sets of vertices with a common neighbour")
    .option("--box", "its box complex, with Z_2 on the sides; bounds the chromatic number")
    .addOption(
      option(
        "--words",
        "with q: the complex of injective words, on which the solvers search",
        ...notWords,
      ),
    )
    .optionsGroup("Operations:")
    .addOption(
      option("--link <vertices>", 'the link of a face, such as 0,4 or ["a,b","c"]', "star"),
    )
    .option("--star <vertices>", "the closed star of a face")
    .option("--skeleton <d>", "the faces of dimension at most d", wholeNumber(-1))
    .option("--join <file>", "the join with the complex in this file")
    .option("--join-name <name>", "which complex, if that file has several")
    .option(
      "--permutation <cycles>",
      "act by this symmetry, such as (1,3)(2,4); repeat it to generate a group",
      repeated,
    )
    .option("--deleted-join <k>", "the k-fold deleted join; Z_k cycles its copies", wholeNumber(1))
    .option("--wise <j>", "no j copies share a vertex (default: 2)", wholeNumber(2))
    .option("--join-power <k>", "the join of k copies, with the diagonal action", wholeNumber(1))
    .option("--subdivide <k>", "subdivide barycentrically, k times", wholeNumber(0))
    .option("--edgewise <r>", "subdivide edgewise, cutting each edge into r", wholeNumber(1))
    .addOption(
      option(
        "--quotient",
        "the orbit space of the action",
        "export",
        "connectivity",
        "shelling",
        "sphereMap",
        "automorphisms",
      ),
    )
    .optionsGroup("Invariants:")
    .option("--homology", "reduced homology over Z, with torsion")
    .option("--mod <p>", "Betti numbers, or the cup length, over Z/p", wholeNumber(2))
    .addOption(option("--rational", "Betti numbers over Q, by formula where there is one", "mod"))
    .option("--generators", "with --homology: a cycle for each summand")
    .option("--on-subdivision", "compute on a subdivision itself, and not on its base")
    .option("--representation", "the irreducible summands of rational homology, by formula")
    .option("--cup-length", "with --mod: the most classes whose cup product is not 0")
    .option("--index", "the cohomological index of a free action of Z_p")
    .option("--connectivity", "the connectivity that a Morse matching proves")
    .option(
      "--sphere-map",
      "whether the free action has an equivariant map to the sphere of W, the functions on the group that sum to 0",
    )
    .option(
      "--copies <d>",
      "with --sphere-map: the sphere of d copies of W (default: 1)",
      wholeNumber(1),
    )
    .option("--automorphisms", "the group of all symmetries")
    .option("--shelling", "a shelling order, or a link that shows that there is none")
    .option("--fundamental-group", "a simplified presentation, which GAP can read")
    .optionsGroup("Output:")
    .option(
      "--certificate <file>",
      "save the proof of --homology, --connectivity, --sphere-map or --shelling",
    )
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
  const { checkJobs, summarise } = await import("../complex/summary.ts");
  showProgress("building the complex");
  const subject = await build(q, flags);
  checkJobs(subject, flags);
  // A refusal of any job comes before any file is replaced.
  const exported =
    flags.export && (await (await import("../complex/export.ts")).exportAs(subject, flags));
  const { fields, text } = needsVerifier(flags)
    ? (await import("../complex/proof.ts")).prove(subject, flags)
    : { fields: {}, text: undefined };
  showProgress("counting faces");
  const summary = replacesSummary(flags) ? undefined : await summarise(subject, flags, fields);
  if (exported) writeWhole(flags.output ?? "-", exported);
  if (flags.certificate && text) writeWhole(flags.certificate, text);
  else if (flags.certificate) note("note: nothing was decided, so no certificate was saved");
  if (summary && flags.json) writeWhole("-", formatJson(summary));
  else if (summary) print(...(await import("../complex/describe.ts")).describe(summary, subject));
}
