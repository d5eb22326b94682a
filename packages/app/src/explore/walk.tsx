import { range, sum } from "@rookcut/common";
import { useState } from "preact/hooks";
import type { Output } from "../jobs/index.ts";
import { Button, groupColour, Problem } from "../shell/controls.tsx";
import { busy, useStatus, verdictStatus } from "../shell/status.tsx";
import { useComputed } from "../shell/use-job.ts";
import { Cake, Delta } from "./figures.tsx";

type Step = Output<"walk">["steps"][number];

export function Walk() {
  const [seed, setSeed] = useState(1);
  const [index, setIndex] = useState(0);
  const { output, problem } = useComputed("walk", seed);
  const step = output?.steps[index];
  const headline = `Verified: a balanced simplex, and a division whose worst envy is ${step?.envy}.`;
  useStatus(
    step
      ? verdictStatus({ ok: true, headline, tone: step.envy === "0%" ? "exact" : "approximate" })
      : busy("Searching…"),
  );
  return (
    <section class="card">
      <h2>A label search for three groups</h2>
      <p class="muted intro">
        Each point of <Delta rows={5} columns={3} /> is a division. Its label counts the voters who
        like each group's piece best. A simplex is balanced if its labels surround the point where
        all groups draw equally many. The search finds one, halves the grid, and goes on from there.
      </p>
      <Problem notice={problem} />
      {output && step && (
        <>
          <div class="row spread">
            <div class="row">
              <Button disabled={index === 0} onClick={() => setIndex(index - 1)}>
                Back
              </Button>
              <Button kind="primary" onClick={() => setIndex((index + 1) % output.steps.length)}>
                {index + 1 < output.steps.length ? "Finer" : "From the start"}
              </Button>
              <p aria-live="polite">
                Step {index + 1} of {output.steps.length}: a grid of 1/{step.grid}, after{" "}
                {step.queries} queries
              </p>
            </div>
            <Button
              onClick={() => {
                setSeed(seed + 1);
                setIndex(0);
              }}
            >
              Other voters
            </Button>
          </div>
          <div class="triangles">
            <Facet steps={output.steps} index={index} zoom={1} />
            <Facet steps={output.steps} index={index} zoom={Math.max(Number(step.grid) / 5, 1)} />
            <Labels step={step} voters={output.voters} />
          </div>
          <div class="pair">
            <div>
              <h3>The division at its fairest vertex</h3>
              <Cake
                strips={step.strips}
                layers={step.strips.map((_, k) => `Layer ${k}`)}
                ends={["0", "1"]}
              />
            </div>
            <Vertices step={step} />
          </div>
        </>
      )}
    </section>
  );
}

const CORNERS = [
  [30, 250],
  [290, 250],
  [160, 25],
];
const CENTRE = [160, 140];
const LETTERS = "ABC";

/** Barycentric coordinates, in any unit, as a place in the picture. */
const placeOf = (weights: readonly number[]) =>
  [0, 1].map((axis) => sum(weights.map((weight, k) => weight * CORNERS[k][axis])) / sum(weights));

const outline = (places: readonly number[][]) => places.join(" ");

/** The lines of a grid with this many steps, near a point. */
function gridLines(steps: number, near: readonly number[], reach: number): number[][][] {
  return range(3).flatMap((side) =>
    range(2 * reach + 1)
      .map((k) => (Math.round(near[side] * steps) + k - reach) / steps)
      .filter((share) => share > 0 && share < 1)
      .map((share) =>
        [1, 2].map((turn) =>
          range(3).map((k) => (k === side ? share : k === (side + turn) % 3 ? 1 - share : 0)),
        ),
      ),
  );
}

/** The facet that holds the simplex, whole or magnified round it, with the simplices before it. */
function Facet({ steps, index, zoom }: { steps: Step[]; index: number; zoom: number }) {
  const { points, order, grid } = steps[index];
  const middle = range(3).map((k) => sum(points.map((point) => point[k])) / 3);
  const isWhole = zoom === 1;
  const at = (point: readonly number[]) =>
    placeOf(point).map((x, axis) =>
      isWhole ? x : CENTRE[axis] + zoom * (x - placeOf(middle)[axis]),
    );
  const earlier = steps.slice(0, index).filter((step) => `${step.order}` === `${order}`);
  const lines =
    isWhole && Number(grid) > 32 ? [] : gridLines(Number(grid), middle, isWhole ? 32 : 6);
  const [x, y] = at(middle);
  const caption = isWhole
    ? `The facet with slots for groups ${order.join(", ")}`
    : `The same, ${+zoom.toFixed(1)} times as large`;
  return (
    <figure>
      <svg viewBox="0 0 320 280" role="img" aria-label={caption}>
        <polygon
          class="facet"
          points={outline(range(3).map((k) => at(range(3).map((j) => +(j === k)))))}
        />
        {lines.map((ends) => (
          <polyline key={`${ends}`} class="grid" points={outline(ends.map(at))} />
        ))}
        {earlier.map((step) => (
          <polygon key={step.grid} class="earlier" points={outline(step.points.map(at))} />
        ))}
        <polygon class="simplex" points={outline(points.map(at))} />
        {isWhole && Number(grid) > 32 && <circle class="ring" cx={x} cy={y} r={9} />}
        {isWhole ? (
          <Corners names={range(3).map((k) => `slot ${k} only`)} />
        ) : (
          <Letters places={points.map(at)} />
        )}
      </svg>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

function Labels({ step, voters }: { step: Step; voters: number }) {
  const [x, y] = placeOf([1, 1, 1]);
  const caption = `The labels of ${voters} voters, round the balanced point`;
  return (
    <figure>
      <svg viewBox="0 0 320 280" role="img" aria-label={caption}>
        <polygon class="facet" points={outline(CORNERS)} />
        {gridLines(voters, [0, 0, 0], voters).map((ends) => (
          <polyline key={`${ends}`} class="grid" points={outline(ends.map(placeOf))} />
        ))}
        <polygon class="simplex" points={outline(step.labels.map(placeOf))} />
        <circle class="balanced" cx={x} cy={y} r={4.5} />
        <Letters places={step.labels.map(placeOf)} />
        <Corners names={range(3).map((group) => `all for ${group}`)} />
      </svg>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

function Corners({ names }: { names: string[] }) {
  return CORNERS.map(([x, y], k) => (
    <text key={k} class="corner" x={x + [8, -8, 0][k]} y={y + (k === 2 ? -9 : 26)}>
      {names[k]}
    </text>
  ));
}

/** Each letter stands a little outside its vertex. */
function Letters({ places }: { places: number[][] }) {
  const middle = [0, 1].map((axis) => sum(places.map((place) => place[axis])) / 3);
  return places.map(([x, y], k) => {
    const away = 13 / (Math.hypot(x - middle[0], y - middle[1]) || 1);
    return (
      <text key={k} x={x + away * (x - middle[0])} y={y + away * (y - middle[1]) + 5}>
        {LETTERS[k]}
      </text>
    );
  });
}

function Vertices({ step: { vertices, labels, weights } }: { step: Step }) {
  return (
    <table class="figures vertices">
      <thead>
        <tr>
          <th scope="col">Vertex</th>
          <th scope="col">Slot lengths</th>
          <th scope="col">Votes for 0, 1, 2</th>
          <th scope="col">Weight</th>
        </tr>
      </thead>
      <tbody>
        {vertices.map((lengths, k) => (
          <tr key={k}>
            <th scope="row">{LETTERS[k]}</th>
            <td>{lengths.join(", ")}</td>
            <td>
              {labels[k].map((count, group) => (
                <span key={group} class="swatch" style={groupColour(group)}>
                  {count}
                </span>
              ))}
            </td>
            <td>{weights[k]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
