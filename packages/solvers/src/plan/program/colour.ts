// Spreads each class's meetings over its slots, so that each layer is as even as can be. This is de
// Werra's equitable colouring of a bipartite graph's edges, in which the colours are the slots.
import { list, range } from "@rookcut/common";
import { FREE, type Rota } from "../model/rules.ts";
import type { RotaProblem } from "./problem.ts";
import type { SlotClasses } from "./slot-classes.ts";

export function spreadEvenly(
  { groups, layers }: RotaProblem,
  classes: SlotClasses,
  rota: Rota,
): number[][] {
  const spread = rota.map((timetable) => [...timetable]);
  const largestFirst = range(groups.length).sort((g, h) => groups[h].size - groups[g].size);
  for (const slots of classes.filter(({ length }) => length > 1)) {
    const takers = list(layers, (): number[] => []);
    for (const g of largestFirst) {
      for (const s of slots) if (rota[g][s] !== FREE) takers[rota[g][s]].push(g);
    }
    // Colour the edges one by one. The first vertices are the groups. Each layer is split into
    // vertices with at most one edge for each slot, so every slot gets nearly the same number of
    // its groups.
    const neighbours = groups.map(() => slots.map(() => -1));
    const layerOf = groups.map(() => FREE);
    for (const [layer, layerTakers] of takers.entries()) {
      for (const [k, g] of layerTakers.entries()) {
        if (k % slots.length === 0) {
          neighbours.push(slots.map(() => -1));
          layerOf.push(layer);
        }
        addEdge(neighbours, g, neighbours.length - 1);
      }
    }
    // Give each meeting the slot of its colour.
    for (const [g, timetable] of spread.entries()) {
      for (const [colour, s] of slots.entries())
        timetable[s] = layerOf[neighbours[g][colour]] ?? FREE;
    }
  }
  return spread;
}

/**
 * Adds an edge as in the proof of König's theorem. `neighbours[v][colour]` is the other end of v's
 * edge of that colour, or −1.
 */
function addEdge(neighbours: number[][], from: number, to: number): void {
  const [free, other] = [neighbours[from].indexOf(-1), neighbours[to].indexOf(-1)];
  // Swapping two colours along a path from `to` frees the first there. The path never reaches
  // `from`.
  for (let [vertex, colour] = [to, free]; vertex >= 0; colour = free + other - colour) {
    const edges = neighbours[vertex];
    vertex = edges[colour];
    [edges[free], edges[other]] = [edges[other], edges[free]];
  }
  neighbours[from][free] = to;
  neighbours[to][free] = from;
}
