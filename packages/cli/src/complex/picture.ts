import { InputError, list, Rational, range } from "@rookcut/common";
import { type Chessboard, chooseFacet, groupOfOrder, type Point } from "@rookcut/complex";
import { type Division, divisionAt } from "@rookcut/solvers";
import { verify } from "@rookcut/verify";
import type { Flags } from "./flags.ts";

const MOST_GROUPS = 16;
const INK = "#222";
/** A rook on the unit square. */
const ROOK =
  "M.24.18h.13v.1h.07v-.1h.12v.1h.07v-.1h.13v.2l-.09.08v.24l.11.07v.07H.22v-.07l.11-.07V.46L.24.38z";

/** A point of Δ_{2q−1,q} as rooks on the board, beside its division; or the whole of Δ_{3,2}. */
export function picture({ rows, columns: q }: Chessboard, { point, layers = q }: Flags): string {
  if (rows !== 2 * q - 1 || q > MOST_GROUPS) {
    throw new InputError(`--export: svg draws Δ_{2q−1,q} for q up to ${MOST_GROUPS}`);
  }
  if (q === 2 && !point) return hexagon(layers);
  const example = list(q, (k) => ({ row: 2 * k, column: (k + 1) % q, weight: BigInt(k + 1) }));
  return simplex(point ?? example, q, layers);
}

function simplex(point: Point, q: number, layers: number): string {
  const facet = chooseFacet(groupOfOrder(q), point);
  const [cell, rows, top] = [36, 2 * q - 1, 64];
  const [left, width] = [q * cell + 190, Math.max(360, 48 * q)];
  const whole = facet.reduce((sum, { weight }) => sum + weight, 0n);
  const middle = (index: number) => (index + 0.5) * cell;
  return svg(left + width + 24, top + Math.max(rows, layers + 1) * cell + 20, [
    text(44, 22, `A point of Δ(${rows}, ${q})`, "start", "bold"),
    ...range(q).map((column) => text(44 + middle(column), top - 12, column)),
    ...range(rows).map((row) => text(30, top + middle(row), row)),
    at(44, top, board(facet, q, cell)),
    ...facet.map(({ row, weight }) =>
      text(54 + q * cell, top + middle(row), `${Rational.of(weight, whole)}`, "start"),
    ),
    text(left, 22, "Its division, by group", "start", "bold"),
    ...range(layers).map((layer) => text(left - 8, top + middle(layer), `layer ${layer}`, "end")),
    at(left, top, cake(checkedDivision(facet, q, layers), width, cell)),
    text(left, top - 12, 0),
    text(left + width / 2, top - 12, "time"),
    text(left + width, top - 12, 1),
  ]);
}

/** Δ_{3,2} is a hexagon. Each vertex and the midpoint of each edge is shown with its division. */
function hexagon(layers: number): string {
  const [width, height] = [700, 570];
  const corners = list(6, (k) => ({ row: k % 3, column: k % 2, weight: 1n }));
  const place = (turn: number, radius: number) => [
    width / 2 + 1.2 * radius * Math.sin((turn * Math.PI) / 3),
    height / 2 - radius * Math.cos((turn * Math.PI) / 3),
  ];
  const panel = (point: Point, [x, y]: number[]) =>
    at(x - 58, y - 27, [
      ...board(point, 2, 18),
      at(44, 27 - 9 * layers, cake(checkedDivision(point, 2, layers), 72, 18)),
    ]);
  const outline = range(6).map((k) => place(k, 190).map(round));
  return svg(width, height, [
    `<polygon points="${outline.join(" ")}" fill="none" stroke="${INK}" stroke-width="2"/>`,
    ...outline.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="6" fill="${INK}"/>`),
    ...corners.map((rook, k) => panel([rook], place(k, k % 3 === 0 ? 240 : 262))),
    ...corners.map((rook, k) => panel([rook, corners[(k + 1) % 6]], place(k + 0.5, 222))),
    text(width / 2, height / 2 - 12, "Δ(3, 2)", "middle", "bold"),
    text(width / 2, height / 2 + 12, "with the division at each vertex and midpoint"),
  ]);
}

/** With agents who value nothing, the verifier checks just that this is a feasible division. */
function checkedDivision(point: Point, groups: number, layers: number): Division {
  const division = divisionAt(point, { groups, layers });
  const verdict = verify({
    format: "rookcut-certificate/1",
    instance: {
      format: "rookcut-instance/1",
      groups,
      layers: range(layers).map(String),
      time: [0, 1],
      agents: list(groups, (k) => ({ name: `${k}`, values: list(layers, () => [0]) })),
    },
    claim: { fairness: "envy-free" },
    division,
    assignment: range(groups),
  });
  if (verdict.ok) return division;
  throw new Error(`the verifier rejected the division: ${verdict.failures[0].message}`);
}

/** A rook has the colour of its column's group. One of weight 0 is hollow. */
function board(rooks: Point, q: number, cell: number): string[] {
  const squares = list((2 * q - 1) * q, (k) => {
    const [row, column] = [Math.floor(k / q), k % q];
    return box(column * cell, row * cell, cell, cell, (row + column) % 2 ? "#e4e4e4" : "#fafafa");
  });
  const pieces = rooks.map(({ row, column, weight }) => {
    const placed = `transform="translate(${column * cell} ${row * cell}) scale(${cell})"`;
    const paint = `fill="${weight > 0n ? colour(column, q) : "none"}" stroke="${INK}"`;
    return `<path class="rook" d="${ROOK}" ${placed} ${paint} stroke-width=".04"/>`;
  });
  return [...squares, ...pieces];
}

function cake(division: Division, width: number, height: number): string[] {
  return division.flatMap((pieces, group) =>
    pieces.flatMap((piece, layer) =>
      piece.flatMap((interval) => {
        const [from, to] = interval.map((time) => width * Rational.parse(time).toNumber());
        const label = to - from < 16 ? [] : [text((from + to) / 2, (layer + 0.5) * height, group)];
        const fill = colour(group, division.length);
        return [box(from, layer * height, to - from, height, fill), ...label];
      }),
    ),
  );
}

const colour = (group: number, q: number) =>
  `hsl(${Math.round(205 + (360 * group) / q) % 360},70%,72%)`;

const round = (length: number) => Number(length.toFixed(2));

function box(x: number, y: number, width: number, height: number, fill: string): string {
  const place = `x="${round(x)}" y="${y}" width="${round(width)}" height="${height}"`;
  return `<rect ${place} fill="${fill}" stroke="#888" stroke-width=".5"/>`;
}

function text(x: number, y: number, words: string | number, anchor = "middle", weight = "normal") {
  const style = `text-anchor="${anchor}" font-weight="${weight}"`;
  return `<text x="${round(x)}" y="${round(y + 4.5)}" ${style}>${words}</text>`;
}

function at(x: number, y: number, parts: string[]): string {
  return [`<g transform="translate(${round(x)} ${round(y)})">`, ...parts, "</g>"].join("\n");
}

function svg(width: number, height: number, parts: string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="${INK}">`,
    "<title>Rooks on a board, and the division that they encode</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...parts,
    "</svg>\n",
  ].join("\n");
}
