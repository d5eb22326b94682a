import { list, range } from "@rookcut/common";
import type { Point } from "@rookcut/complex";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Output } from "../jobs/index.ts";
import { Formula, groupColour, Problem, Rook, Select } from "../shell/controls.tsx";
import { idle, useStatus } from "../shell/status.tsx";
import { useComputed } from "../shell/use-job.ts";
import { Cake, Delta, grouped } from "./figures.tsx";

const MOST_GROUPS = 7;
const MOST_WEIGHT = 24;

const exampleFor = (q: number) => ({
  q,
  layers: Math.min(q, 3),
  point: list(q - 1, (k) => ({
    row: 2 * k + 1,
    column: (k + 1) % q,
    weight: BigInt(8 + 3 * k),
  })) as Point,
});

const numbers = (least: number, most: number) =>
  list(most - least + 1, (k) => [least + k, `${least + k}`] as const);

export function Board() {
  const [input, setInput] = useState(exampleFor(3));
  const { q, layers, point } = input;
  const { input: shown, output, problem } = useComputed("board", input);
  const facts = shown?.q === q ? output : undefined;
  const setPoint = (point: Point) =>
    setInput({ ...input, point: point.toSorted((a, b) => a.row - b.row) });
  useStatus(idle("Press a square to place a rook or to lift it, and slide its weight."));
  return (
    <section class="card">
      <h2>
        The chessboard complex <Delta rows={2 * q - 1} columns={q} />
      </h2>
      <p class="muted intro">
        A point is a set of rooks that do not attack each other, with weights. Each rook is a slot:
        its row gives its place in time, its weight its length, and its column the group that has
        layer 0.
      </p>
      <Problem notice={problem} />
      <div class="pair board-pair">
        <div>
          <div class="row sizes">
            <Select
              label="Columns, q"
              value={q}
              options={numbers(2, MOST_GROUPS)}
              onChange={(q) => setInput(exampleFor(q))}
            />
            <Select
              label="Layers"
              value={layers}
              options={numbers(1, q)}
              onChange={(layers) => setInput({ ...input, layers })}
            />
          </div>
          <Squares key={q} q={q} point={point} facts={facts} onChange={setPoint} />
          <p class="muted">
            Dots mark the link. A hollow rook has weight 0, and completes the facet on which the
            point is read.
          </p>
        </div>
        {facts && shown && (
          <div>
            <h3>Its division</h3>
            {facts.orbit.length > 0 ? (
              <Cake
                strips={facts.orbit[0].strips}
                layers={list(shown.layers, (k) => `Layer ${k}`)}
                ends={["0", "1"]}
              />
            ) : (
              <p class="empty">Place a rook, and give it some weight.</p>
            )}
            <h3>Its link</h3>
            <Link link={facts.link} />
            <h3>
              Its orbit under <Formula text={facts.group} />
            </h3>
            <p class="muted">The group moves the columns. The pieces stay, and change hands.</p>
            <div class="orbit">
              {facts.orbit.map(({ point, strips }, g) => (
                <button type="button" key={g} onClick={() => setPoint(point)}>
                  <strong>+{g}</strong>
                  <SmallBoard q={q} point={point} />
                  <Cake strips={strips} />
                </button>
              ))}
            </div>
          </div>
        )}
      </div>
    </section>
  );
}

type Facts = Output<"board">;

const STEPS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function Squares(props: {
  q: number;
  point: Point;
  facts: Facts | undefined;
  onChange: (point: Point) => void;
}) {
  const { q, point, facts, onChange } = props;
  const rows = 2 * q - 1;
  // Only one square is a stop for Tab, and the arrow keys reach the others.
  const [cursor, setCursor] = useState([0, 0]);
  const board = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement?.matches(".square"))
      board.current?.querySelector<HTMLElement>("[tabindex='0']")?.focus();
  }, [cursor]);

  function toggle(row: number, column: number): void {
    const attackers = point.filter((rook) => rook.row === row || rook.column === column);
    const others = point.filter((rook) => !attackers.includes(rook));
    const isLifted = attackers.some((rook) => rook.row === row && rook.column === column);
    setCursor([row, column]);
    onChange(isLifted ? others : [...others, { row, column, weight: attackers[0]?.weight || 8n }]);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    setCursor([(cursor[0] + step[0] + rows) % rows, (cursor[1] + step[1] + q) % q]);
  }
  return (
    <div class="board" style={{ "--columns": q }} ref={board}>
      <span />
      {range(q).map((column) => (
        <small key={column}>{column}</small>
      ))}
      <small>Weight</small>
      {range(rows).map((row) => {
        const k = point.findIndex((rook) => rook.row === row);
        const rook: Point[number] | undefined = point[k];
        const filler = facts?.facet.find((each) => each.row === row && each.weight === 0n);
        return [
          <small key="row">{row}</small>,
          ...range(q).map((column) => {
            const isTaken = rook?.column === column;
            const kinds = [
              "square",
              (row + column) % 2 && "dark",
              facts?.link.holds[row][column] && "free",
            ];
            return (
              <button
                type="button"
                key={column}
                class={[...kinds, !(isTaken && rook.weight > 0n) && "hollow"]
                  .filter(Boolean)
                  .join(" ")}
                style={groupColour(column)}
                aria-label={`Row ${row}, column ${column}`}
                aria-pressed={isTaken}
                tabIndex={`${cursor}` === `${row},${column}` ? 0 : -1}
                onClick={() => toggle(row, column)}
                onKeyDown={onKeyDown}
              >
                {(isTaken || filler?.column === column) && <Rook />}
              </button>
            );
          }),
          <div key="weight" class="weight">
            {rook && (
              <>
                <input
                  type="range"
                  min={0}
                  max={MOST_WEIGHT}
                  aria-label={`Weight in row ${row}`}
                  value={`${rook.weight}`}
                  onInput={({ currentTarget }) =>
                    onChange(point.with(k, { ...rook, weight: BigInt(currentTarget.value) }))
                  }
                />
                <span>{facts?.coordinates[k]}</span>
              </>
            )}
          </div>,
        ];
      })}
    </div>
  );
}

function Link({ link: { rows, columns, faces, connectivity } }: { link: Facts["link"] }) {
  if (columns === 0)
    return <p>The point lies inside a facet, so its link has only the empty face.</p>;
  return (
    <p>
      The free squares make a copy of <Delta rows={rows} columns={columns} />, with f-vector (
      {faces.map(grouped).join(", ")}).{connectivity >= 0 && ` It is ${connectivity}-connected.`}
    </p>
  );
}

function SmallBoard({ q, point }: { q: number; point: Point }) {
  const rows = 2 * q - 1;
  return (
    <svg class="small-board" viewBox={`0 0 ${q} ${rows}`} aria-hidden="true">
      {range(rows * q).map((k) => {
        const [row, column] = [Math.floor(k / q), k % q];
        return (row + column) % 2 ? <rect key={k} x={column} y={row} width={1} height={1} /> : null;
      })}
      {point.map(({ row, column }) => (
        <circle key={row} cx={column + 0.5} cy={row + 0.5} r={0.42} style={groupColour(column)} />
      ))}
    </svg>
  );
}
