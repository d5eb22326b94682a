import { Rational } from "@rookcut/common";
import { checkLemma8 } from "@rookcut/verify";
import { type Markup, markup } from "../markup.ts";
import { exact } from "../numbers.ts";
import { labelTriangle, unitSquare, VERTICES } from "../pictures/two-knives.ts";
import { fieldsOf, groupsOf, type Result } from "../result.ts";
import { remarks, section, table } from "./parts.ts";

/** The fields that the verifier has checked; docs/specification.md explains them. */
interface TwoKnives {
  method: string;
  top: unknown;
  grid: unknown;
  vertices: unknown[][];
  labels: unknown[][];
}

export function witnessSection(result: Result): Markup | undefined {
  const { witness, instance } = fieldsOf(result);
  if (witness?.method !== "two-knives") return undefined;
  const fields = witness as TwoKnives;
  const grid = exact(fields.grid);
  const vertices = fields.vertices.map((vertex) => vertex.map(exact));
  const labels = fields.labels.map((label) => label.map(Number));
  // On one layer the paper's pieces lie in the order 1, 3, 2.
  const groups = instance.layers.length === 1 ? [0, 2, 1] : [0, 1, 2];
  const { sizes } = result.verdict.claim;
  const { delta, omega, omegaDelta } = checkLemma8(
    labels,
    sizes?.map((_, j) => sizes[groups[j]]),
  );

  const corner = [0, 1].map((k) => vertices.map((vertex) => vertex[k]).reduce(Rational.min));
  const steps = vertices.map((vertex) => vertex.map((z, k) => z.minus(corner[k]).times(grid)));
  const floats = (point: readonly unknown[]) => point.map((z) => exact(z).toNumber());
  const square = unitSquare(vertices.map(floats), grid.toNumber(), steps.map(floats));
  const triangle = labelTriangle(labels, floats(omega.point), floats(omegaDelta.point), groups);
  return section("witness", "How the two-knives search ended", [
    markup`<div class="cards">
      <figure>${square}<figcaption>Each point of the unit square is a timetable: the long knife cuts at x, and the short knife cuts <bdi>${instance.layers[Number(fields.top)]}</bdi> at y. The search ended on the triangle ABC of a grid with ${`${grid}`} steps; on a fine grid it is drawn enlarged.</figcaption></figure>
      <figure>${triangle}<figcaption>Each vertex is placed by how many people choose each group there. Their triangle holds the balanced point ω (the dot) and ω<sup>δ</sup> (the ring), with δ = ${delta}.</figcaption></figure></div>`,
    table({
      head: ["Vertex", "x", "y", ...groupsOf(result.verdict), "φ at ω", markup`φ at ω<sup>δ</sup>`],
      rows: VERTICES.map((name, v) => [
        name,
        ...vertices[v].map(String),
        ...labels[v],
        omega.determinants[v],
        omegaDelta.determinants[v],
      ]),
      keys: 1,
      figures: 1,
    }),
    remarks([
      "One person does not vote. φ is the determinant of Lemma 8 for the edge opposite the vertex; at neither point do its signs differ.",
    ]),
  ]);
}
