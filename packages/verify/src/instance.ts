import type { Fraction } from "mathjs";
import { refuse } from "./errors.ts";
import { readChoice, readEach, readInteger, readList, readNames, readObject } from "./fields.ts";
import { LIMITS, withinLimit } from "./limits.ts";
import { exact, readFraction } from "./numbers.ts";
import { readValues, type Values } from "./values.ts";

export interface Instance {
  /** Undefined where the file does not say. */
  readonly groups: number | undefined;
  readonly layers: readonly string[];
  readonly time: readonly Fraction[];
  readonly agents: readonly Agent[];
  /** The day that times count from, if they are clock times; null for a day with no name. */
  readonly firstDay: unknown;
}

export interface Agent {
  readonly name: string;
  readonly values: Values | undefined;
}

export function readInstance(value: unknown, place: string): Instance {
  const fields = readObject(value, place);
  if (fields.format !== undefined) {
    readChoice(fields.format, `${place}.format`, ["rookcut-instance/1"]);
  }
  const [layers, time, agents] = ["layers", "time", "agents"].map((key) =>
    readList(fields[key], `${place}.${key}`),
  );
  const cells = time.length - 1;
  if (layers.length === 0) refuse(`${place}.layers`, "expected at least one layer");
  if (agents.length === 0) refuse(`${place}.agents`, "expected at least one agent");
  if (cells < 1) refuse(`${place}.time`, "expected at least a start and an end");
  withinLimit(`${place}.agents`, agents.length, "agents", LIMITS.agents);
  withinLimit(`${place}.time`, cells, "cells", LIMITS.cells);
  withinLimit(place, agents.length * layers.length * cells, "values", LIMITS.values);

  const people = Array.from(agents, (agent, i) => readObject(agent, `${place}.agents[${i}]`));
  const names = readNames(
    people.map(({ name }) => name),
    (i) => `${place}.agents[${i}].name`,
  );
  return {
    groups: fields.groups == null ? undefined : readInteger(fields.groups, `${place}.groups`, 1),
    layers: readNames(layers, (layer) => `${place}.layers[${layer}]`),
    time: readTime(time, `${place}.time`),
    agents: people.map(({ values }, i) => {
      if (values == null) return { name: names[i], values: undefined };
      const here = `${place}.agents[${i}].values`;
      const rows = readEach(values, here, layers.length, "layer");
      return { name: names[i], values: readValues(rows, here, cells) };
    }),
    firstDay:
      fields.clock == null ? undefined : readObject(fields.clock, `${place}.clock`).firstDay,
  };
}

function readTime(entries: readonly unknown[], place: string): Fraction[] {
  const time = Array.from(entries, (entry, t) => readFraction(entry, `${place}[${t}]`));
  for (let t = 1; t < time.length; t++) {
    if (time[t].lte(time[t - 1])) {
      refuse(
        `${place}[${t}]`,
        `times must increase, but ${exact(time[t])} follows ${exact(time[t - 1])}`,
      );
    }
  }
  return time;
}
