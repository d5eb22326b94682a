import { InputError, list, range } from "@rookcut/common";
import { LIMITS, type Problem } from "./problem.ts";

/** `rota[group][slot]` is a layer, or null where the group is free. */
export type Rota = (number | null)[][];

/**
 * Every rota that keeps the rules `rota` and `meetings`. Where the rules treat all groups alike,
 * renaming them changes nothing, so only the rotas whose rows are in order are listed.
 */
export function* rotas(problem: Problem): Generator<Rota> {
  const { groups, layers, slots, sizes, activities, meetings, repeats, pins } = problem;
  const alike =
    (!sizes || sizes.every((size) => size === sizes[0])) &&
    pins.every(({ group }) => group == null);
  const [least, most] = meetings ?? [0, slots];
  const busyInSlot = meetings ? undefined : Math.min(groups, layers);
  if (least > slots) return;
  // Finding out by trial that the layers run short would take very long.
  if (Math.max(groups * least, slots * (busyInSlot ?? 0)) > groups * layers * repeats) return;
  const rota: Rota = list(groups, () => []);
  const count = (entries: Rota[number], test: (entry: number | null) => boolean) =>
    entries.filter(test).length;

  /** What the next entry of a group's row may be. */
  function entriesFor(slot: number, group: number): Rota[number] {
    const row = rota[group];
    const taken = rota.slice(0, group).map((other) => other[slot]);
    const [held, busy] = [row, taken].map((entries) => count(entries, (entry) => entry !== null));
    const entries: Rota[number] = range(held < most && busy !== busyInSlot ? layers : 0).filter(
      (layer) =>
        (activities[layer].max != null || !taken.includes(layer)) &&
        count(row, (entry) => entry === layer) < repeats,
    );
    const mayRest = held + slots - slot > least && busy + groups - group > (busyInSlot ?? 0);
    if (mayRest) entries.push(null);
    const isTied = alike && group > 0 && row.every((entry, s) => entry === rota[group - 1][s]);
    return isTied
      ? entries.filter((entry) => (entry ?? layers) >= (taken[group - 1] ?? layers))
      : entries;
  }

  let tried = 0;
  function* from(slot: number, group: number): Generator<Rota> {
    if (group === groups) {
      if (slot + 1 < slots) yield* from(slot + 1, 0);
      else yield rota.map((row) => [...row]);
      return;
    }
    if (++tried > LIMITS.entries) {
      throw new InputError(
        `rules: past the brute force's limit of ${LIMITS.entries} entries of rotas to try`,
      );
    }
    for (const entry of entriesFor(slot, group)) {
      rota[group].push(entry);
      yield* from(slot, group + 1);
      rota[group].pop();
    }
  }
  yield* from(0, 0);
}
