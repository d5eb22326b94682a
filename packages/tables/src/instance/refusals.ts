// The "no" answers of a table, as rules that a plan must keep.
import type { Cannot, Instance } from "@rookcut/common";
import type { Assembly } from "./assemble.ts";
import { openCells } from "./cells.ts";
import type { Ratings } from "./ratings.ts";

/** Whether an agent said no to a time cell of a layer. */
type SaidNo = (agent: number, layer: number, cell: number) => boolean;

const isUnwanted = (value = "0") => value === "0" || value.startsWith("-");

/** Where no cell says no, as in a list of ticks, she says it by leaving something out. */
export function unwantedIn(instance: Instance<string>): Cannot[] {
  return rulesFor(instance, (agent, layer, t) => {
    const { values } = instance.agents[agent];
    return values !== undefined && isUnwanted(values[layer][t]);
  });
}

/** The cells that say no, or 0 or less. Undefined if there are none. */
export function refusalsIn(
  { tracks }: Ratings,
  { instance, cells }: Assembly,
): Cannot[] | undefined {
  const { agents, layers, time } = instance;
  const marked = new Uint8Array(agents.length * layers.length * time.length);
  const indexOf = (agent: number, layer: number) => (agent * layers.length + layer) * time.length;
  for (const { agent, layer, entries } of tracks) {
    for (const { slot, answer } of entries) {
      if (answer.force === "blank" || answer.isSilent || answer.amount.sign > 0) continue;
      marked.fill(
        1,
        indexOf(agent, layer) + cells[slot].first,
        indexOf(agent, layer) + cells[slot].last,
      );
    }
  }
  if (!marked.includes(1)) return undefined;
  // Where options overlap, her best answer counts.
  return rulesFor(
    instance,
    (agent, layer, t) =>
      marked[indexOf(agent, layer) + t] === 1 && isUnwanted(agents[agent].values?.[layer][t]),
  );
}

/** As few rules as will do: one with no time is for all times, and one with no layer for all layers. */
function rulesFor(instance: Instance<string>, saidNo: SaidNo): Cannot[] {
  const { agents, layers, time } = instance;
  const open = [...openCells(instance).entries()].filter(([, cell]) => cell).map(([t]) => t);
  return agents.flatMap(({ name: agent }, i) => {
    const byLayer = layers.map((_, layer): Pick<Cannot, "time">[] => {
      const refused = open.filter((t) => saidNo(i, layer, t));
      if (refused.length === open.length) return [{}];
      const spans: [string, string][] = [];
      for (const [k, t] of refused.entries()) {
        if (refused[k - 1] === t - 1) spans[spans.length - 1][1] = time[t + 1];
        else spans.push([time[t], time[t + 1]]);
      }
      return spans.map((span) => ({ time: span }));
    });
    const keys = new Set(byLayer.map((spans) => spans.map((span) => `${span.time}`).join()));
    if (keys.size === 1 && byLayer[0].every((span) => span.time))
      return byLayer[0].map((span) => ({ agent, ...span }));
    return byLayer.flatMap((spans, k) =>
      spans.map((span) => ({ agent, layer: layers[k], ...span })),
    );
  });
}
