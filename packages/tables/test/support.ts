import { Rational, sum, timeFormat } from "@rookcut/common";
import { expect } from "vitest";
import { readTables } from "../src/index.ts";

/** Reads CSV text, workbook bytes, or several of either by file name. */
export async function read(content, options = {}) {
  const single = typeof content === "string" || content instanceof Uint8Array;
  const named = single ? { [typeof content === "string" ? "t.csv" : "t.xlsx"]: content } : content;
  const files = Object.entries(named).map(([name, content]) => ({ name, content }));
  const { instance, summary, notes } = await readTables(files, options);
  const values = Object.fromEntries(
    instance.agents.map(({ name, values }) => [name, values.map((row) => row.join(" "))]),
  );
  return { instance, summary, values, time: instance.time.join(" "), notes: notes.join("\n") };
}

export const lines = (...rows) => `${rows.join("\n")}\n`;

export const LONG = lines(
  "agent,layer,start,end,rating",
  "Iris,Kiln,13:00,14:30,2",
  "Iris,Loom,14:30,15:00,-1",
  "Noé,Loom,13:00,15:00,0.5",
  "Noé,Kiln,14:00,15:00,3",
);

export const STUDIO = {
  layers: ["Kiln", "Loom"],
  time: ["780", "840", "870", "900"],
  clock: { firstDay: null },
  agents: [
    {
      name: "Iris",
      values: [
        ["120", "60", "0"],
        ["0", "0", "-30"],
      ],
    },
    {
      name: "Noé",
      values: [
        ["0", "90", "90"],
        ["30", "15", "15"],
      ],
    },
  ],
};

/** An instance as a planner would check it. */
export function outline({ agents, layers, time, clock, closed = [] }) {
  const number = (text) => Rational.parse(text).toNumber();
  const byName = (measure) =>
    Object.fromEntries(agents.map(({ name, values }) => [name, measure(values)]));
  const start = number(time[0]);
  return {
    people: agents.map(({ name }) => name),
    layers: layers.length,
    layerNames: layers,
    cells: time.length - 1,
    date: clock?.firstDay,
    firstStart: timeFormat({ firstDay: null })(Rational.of(start % 1440)),
    openMinutes:
      number(time.at(-1)) - start - sum(closed.map(([from, to]) => number(to) - number(from))),
    wantedMinutes: byName((values) => sum(values.flat().map(number))),
    order: byName((values) =>
      layers
        .map((layer, k) => [layer, number(values[k][0])])
        .filter(([, value]) => value > 0)
        .sort((a, b) => b[1] - a[1])
        .map(([layer]) => layer),
    ),
  };
}

/** Each person's time of any worth, such as `Mon 09:00-10:30, Tue 09:00-10:00 ×1/2`. */
export async function wishes(content, options = {}) {
  const { time, clock, layers, agents } = (await read(content, options)).instance;
  const moments = time.map((t) => Rational.parse(t));
  const show = timeFormat(clock);
  const stretches = (values) => {
    const found = [];
    for (const [t, value] of values.entries()) {
      const rating = `${Rational.parse(value).over(moments[t + 1].minus(moments[t]))}`;
      if (found.at(-1)?.rating === rating) found.at(-1).to = t + 1;
      else found.push({ rating, from: t, to: t + 1 });
    }
    return found.filter(({ rating }) => rating !== "0");
  };
  const text = ({ rating, from, to }) =>
    `${show(moments[from])}-${show(moments[to]).split(" ").at(-1)}${rating === "1" ? "" : ` ×${rating}`}`;
  const onLayer = (values, k) =>
    stretches(values).map((stretch) => (layers.length > 1 ? `${layers[k]} ` : "") + text(stretch));
  return Object.fromEntries(
    agents.map(({ name, values }) => [name, values.flatMap(onLayer).join(", ")]),
  );
}

/** In a table with no times, each person's ratings, such as `Kiln 2, Loom 0`. */
export async function ratings(content, options = {}) {
  const { time, clock, layers, agents } = (await read(content, options)).instance;
  expect([time, clock]).toEqual([["0", "1"], undefined]);
  return Object.fromEntries(
    agents.map(({ name, values }) => [
      name,
      layers.map((layer, k) => `${layer} ${values[k]}`).join(", "),
    ]),
  );
}
