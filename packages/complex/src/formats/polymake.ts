import { quote } from "@rookcut/common";
import type { Vertex } from "../complexes/face.ts";
import { Scanner } from "./scanner.ts";
import { addFacet, indices, type Line, type Source, vertexOf } from "./source.ts";
import { elements, unescaped } from "./xml.ts";

/** The properties that define a complex, the better one first. */
const DEFINING = ["FACETS", "INPUT_FACES"];

/** The properties that name the vertices of FACETS, which polymake numbers from 0 without gaps. */
const NAMING = ["VERTEX_LABELS", "VERTEX_INDICES"];
const LIST_OF_SETS =
  /^(?:common::)?(?:(?:Array|Set|List)<(?:Set|Array)<Int>>|IncidenceMatrix<NonSymmetric>)$/;

/**
 * A JSON object: polymake 4's, the same inside OSCAR's `data`, or any with `facets`, which in a
 * certificate stand inside `complex`.
 */
export function readJsonObject(source: Source): Vertex[][] {
  const scanner = new Scanner(source, "json");
  let fields = scanner.object();
  if (scanner.peek() !== "") scanner.expected("the end of the file");
  const at = (key: string) => scanner.moveTo(fields.get(key) as number);
  const defining = () => [...DEFINING, "facets"].find((each) => fields.has(each));
  const inner = ["data", "complex"].find((each) => fields.has(each) && at(each).peek() === "{");
  if (inner && !defining()) fields = at(inner).object();
  const type = fields.has("_type") && at("_type").peek() === '"' ? scanner.string() : undefined;
  // `save_data` keeps the facets alone.
  if (type && LIST_OF_SETS.test(type) && fields.has("data")) return at("data").facets("data");
  checkType(source, scanner.at, type);
  const key = defining() ?? lacksFacets(source);
  const facets = at(key).facets(key);
  return key === "FACETS"
    ? named(facets, (each) => (fields.has(each) ? at(each).labels() : []))
    : facets;
}

/** polymake's text format up to version 2.3: sections that end at an empty line. */
export function readPolymakeText(source: Source): Vertex[][] {
  const properties = new Properties(source);
  let isInSection = false;
  for (const line of source.lines()) {
    const { text, offset } = line;
    if (text === "") isInSection = false;
    else if (isInSection) properties.add(line);
    else if (text.startsWith("{")) source.refuse(offset, "this set is in no section");
    else if (text.startsWith("_")) {
      checkType(source, offset, /^_(?:type|application)\s+(.*)/.exec(text)?.[1]);
    } else {
      properties.start(text, offset);
      isInSection = true;
    }
  }
  return properties.facets(
    ({ text, offset }) =>
      /^\{([^{}]*)\}$/.exec(text)?.[1] ??
      source.refuse(offset, `expected a set in braces, but found ${quote(text)}`),
  );
}

/** polymake's XML, of versions 2.9 to 3. Only the properties of the outermost object count. */
export function readPolymakeXml(source: Source): Vertex[][] {
  const properties = new Properties(source);
  for (const { name, attribute, depth, text, offset } of elements(source)) {
    if (depth === 0 && name !== "object") {
      source.refuse(offset, `expected polymake's <object>, but found the element ${quote(name)}`);
    }
    if (depth === 0) checkType(source, offset, attribute("type"));
    else if (depth === 1)
      properties.start((name === "property" && attribute("name")) || "", offset);
    else if (name === "v" || name === "e") properties.add({ text: unescaped(text), offset });
  }
  return properties.facets(({ text }) => text);
}

/** The rows of the properties that matter, in a text or XML file. */
class Properties {
  readonly #source: Source;
  readonly #rows = new Map<string, Line[]>();
  #current?: Line[];

  constructor(source: Source) {
    this.#source = source;
  }

  start(key: string, offset: number): void {
    if (this.#rows.has(key)) this.#source.refuse(offset, `a second ${key}`);
    this.#current = [...DEFINING, ...NAMING].includes(key) ? [] : undefined;
    if (this.#current) this.#rows.set(key, this.#current);
  }

  add(row: Line): void {
    this.#source.checkCount(row.offset, this.#current?.push(row) ?? 0, "rows");
  }

  facets(numbersOf: (row: Line) => string): Vertex[][] {
    const source = this.#source;
    const key = DEFINING.find((each) => this.#rows.has(each)) ?? lacksFacets(source);
    const facets: number[][] = [];
    for (const row of this.#rows.get(key) ?? []) {
      addFacet(source, row.offset, facets, indices(source, row.offset, numbersOf(row)));
    }
    const words = (each: string) =>
      (this.#rows.get(each) ?? []).flatMap(({ text }) => text.match(/\S+/g) ?? []);
    return key === "FACETS" ? named(facets, words) : facets;
  }
}

/** A polytope has FACETS too, but they are inequalities. */
function checkType(source: Source, offset: number, type: string | undefined): void {
  if (type === undefined || /SimplicialComplex|^topaz$/.test(type)) return;
  source.refuse(offset, `expected a simplicial complex, but the file's type is ${quote(type)}`);
}

function lacksFacets(source: Source): never {
  return source.refuse(0, `the object has neither ${DEFINING.join(" nor ")}`);
}

/** By the first property that fits. */
function named(facets: Vertex[][], labelsOf: (property: string) => Vertex[]): Vertex[][] {
  return NAMING.reduce(
    (best, each) => (best === facets ? labelled(facets, labelsOf(each), 0) : best),
    facets,
  );
}

/** Labels name the vertices, which are numbered from `first`, if each has one of its own. */
export function labelled(facets: Vertex[][], labels: readonly Vertex[], first: number): Vertex[][] {
  if (labels.length === 0) return facets;
  const names = labels.map((label) => {
    const vertex = vertexOf(`${label}`);
    return `${vertex}` === `${label}` ? vertex : label;
  });
  const used = new Set<Vertex>();
  for (const facet of facets) for (const vertex of facet) used.add(vertex);
  const fits =
    used.size === new Set(names).size && names.every((_, index) => used.has(first + index));
  return fits ? facets.map((facet) => facet.map((index) => names[+index - first])) : facets;
}
