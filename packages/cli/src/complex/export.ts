import { InputError, plain } from "@rookcut/common";
import {
  Chessboard,
  facetGraph,
  oneSkeleton,
  type SimplicialComplex,
  writeComplex,
  writeRipser,
} from "@rookcut/complex";
import { renderChessboard } from "@rookcut/render";
import type { UndirectedGraph } from "graphology";
import { clearProgress, note, showProgress } from "../terminal.ts";
import type { Subject } from "./build.ts";
import type { Flags } from "./flags.ts";
import { controls } from "./progress.ts";

/** Refuses at once what cannot be written; the text itself may come later, in parts. */
export async function exportAs(subject: Subject, flags: Flags): Promise<Iterable<string>> {
  const complex = subject.simplicial as SimplicialComplex;
  const { export: format = "json" } = flags;
  switch (format) {
    case "svg":
      if (complex instanceof Chessboard) return [await renderChessboard(complex, flags)];
      throw new InputError("--export: svg draws only a whole board");
    case "ripser":
      return [writeRipser(complex, { ...controls, onNote: (text) => note(`warning: ${text}`) })];
    case "gexf":
      return [await gexf(oneSkeleton(complex, controls), ({ vertex }) => `${vertex}`)];
    case "gexf-facets":
      return [await gexf(facetGraph(complex, controls), ({ facet }) => JSON.stringify(facet))];
    default:
      return clearing(writeComplex(complex, format === "facets" ? "json" : format, controls));
  }
}

/** The parts may go to the terminal that shows the progress. */
function* clearing(parts: Iterable<string>): Iterable<string> {
  for (const part of parts) {
    clearProgress();
    yield part;
  }
}

async function gexf<Node extends object>(
  graph: UndirectedGraph<Node>,
  label: (node: Node) => string,
): Promise<string> {
  showProgress(`writing ${graph.order} nodes and ${graph.size} edges`);
  const { write } = (await import("graphology-gexf")).default;
  const text = write(graph, { formatNode: (_, node) => ({ label: label(node as Node) }) });
  // XML has no way to hold a control character.
  return `${text.split("\n").map(plain).join("\n")}\n`;
}
