// The XML that GAP's package simpcomp keeps in .sc files, in its versions 1 and 2.
import { quote } from "@rookcut/common";
import type { Vertex } from "../complexes/face.ts";
import { labelled } from "./polymake.ts";
import { Scanner } from "./scanner.ts";
import type { Source } from "./source.ts";
import { elements } from "./xml.ts";

export function isSimpcomp(source: Source): boolean {
  const [root] = elements(source);
  return /^SimplicialComplex(?:V2)?$/.test(root?.name);
}

/** Only the properties of the outermost complex count: its boundary, for one, may be stored too. */
export function readSimpcomp(source: Source): Vertex[][] {
  let facets: Vertex[][] | undefined;
  let labels: Vertex[] = [];
  for (const { name, depth, offset, text } of elements(source)) {
    if (depth !== 1) continue;
    const scanner = new Scanner(source, "script").moveTo(source.text.indexOf(">", offset) + 1);
    if (name === "SCFacetsEx" || name === "Facets") {
      if (facets) source.refuse(offset, `a second ${name}`);
      facets = scanner.facets(name);
      if (scanner.peek() !== "<") scanner.expected(`the end of ${quote(name)}`);
    }
    // A range of labels is nearly always the vertices' own numbers.
    const isLabels = (name === "SCVertices" || name === "VertexLabels") && !text.includes("..");
    if (isLabels) labels = scanner.labels();
  }
  if (!facets) source.refuse(0, "the complex has neither SCFacetsEx nor Facets");
  return labelled(facets, labels, 1);
}
