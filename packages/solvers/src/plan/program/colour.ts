// Spreads each block's meetings over its slots, so that each layer is as even as can be. This is de
// Werra's equitable colouring of a bipartite graph's edges, in which the colours are the slots.
import { list, range } from "@rookcut/common";
import { FREE, type Rota } from "../model/rules.ts";
import type { Blocks } from "./blocks.ts";
import type { Problem } from "./problem.ts";

export function spreadEvenly({ groups, layers }: Problem, blocks: Blocks, rota: Rota): number[][] {
  const spread = rota.map((row) => [...row]);
  const largestFirst = range(groups.length).sort((g, h) => groups[h].size - groups[g].size);
  for (const slots of blocks.filter(({ length }) => length > 1)) {
    const takers = list(layers, (): number[] => []);
    for (const g of largestFirst) {
      for (const s of slots) if (rota[g][s] !== FREE) takers[rota[g][s]].push(g);
    }
    // The first vertices are the groups. Each layer is cut into vertices with an edge for each slot.
    const neighbours = groups.map(() => slots.map(() => -1));
    const layerOf = groups.map(() => FREE);
    for (const [layer, own] of takers.entries()) {
      for (const [k, g] of own.entries()) {
        if (k % slots.length === 0) {
          neighbours.push(slots.map(() => -1));
          layerOf.push(layer);
        }
        addEdge(neighbours, g, neighbours.length - 1);
      }
    }
    for (const [g, row] of spread.entries()) {
      for (const [colour, s] of slots.entries()) row[s] = layerOf[neighbours[g][colour]] ?? FREE;
    }
  }
  return spread;
}

/** König's step. `neighbours[v][colour]` is the other end of v's edge of that colour, or −1. */
function addEdge(neighbours: number[][], from: number, to: number): void {
  const [free, other] = [neighbours[from].indexOf(-1), neighbours[to].indexOf(-1)];
  // Swapping two colours along a path from `to` frees the first there. The path never reaches `from`.
  for (let [vertex, colour] = [to, free]; vertex >= 0; colour = free + other - colour) {
    const own = neighbours[vertex];
    vertex = own[colour];
    [own[free], own[other]] = [own[other], own[free]];
  }
  neighbours[from][free] = to;
  neighbours[to][free] = from;
}
