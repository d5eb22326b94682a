// Changes by hand, and the pins that they amount to.
import type { AnyPlan, Pin } from "@rookcut/common";

/** What can be changed by hand. */
export type Arrangement = Pick<AnyPlan, "slots" | "rota" | "assignment">;

export type Move = (now: Arrangement) => Partial<Arrangement>;

/** Puts a person in a group; and a partner, if there is one, in the group that she leaves. */
export const toGroup =
  (person: number, group: number, partner?: number): Move =>
  ({ assignment }) => {
    const moved = assignment.with(person, group);
    return { assignment: partner === undefined ? moved : moved.with(partner, assignment[person]) };
  };

/**
 * Gives one who has her own timetable an activity in a slot, or none; and a partner the one that
 * she leaves. Whoever has the new activity as often as `repeats` allows exchanges two slots.
 */
export const toActivity =
  (person: number, slot: number, layer: number | null, repeats: number, partner?: number): Move =>
  ({ rota, assignment }) => {
    const left = rota[assignment[person]][slot];
    const give = (rows: typeof rota, who: number, given: number | null) => {
      const row = rows[assignment[who]];
      const isFull = given !== null && row.filter((each) => each === given).length >= repeats;
      const freed = isFull ? row.with(row.indexOf(given), row[slot]) : row;
      return rows.with(assignment[who], freed.with(slot, given));
    };
    const moved = give(rota, person, layer);
    return { rota: partner === undefined ? moved : give(moved, partner, left) };
  };

/** A pin for each person who is not where the plan put her. */
export function pinsOf(plan: AnyPlan, { rota, assignment }: Arrangement): Pin[] {
  const { agents, layers } = plan.instance;
  return agents.flatMap(({ name: agent }, person): Pin[] => {
    const group = assignment[person];
    if (group !== plan.assignment[person]) return [{ agent, group }];
    return rota[group].flatMap((layer, slot) =>
      layer === null || layer === plan.rota[group][slot]
        ? []
        : { agent, layer: layers[layer], slot },
    );
  });
}

/** Earlier pins with those of a change by hand. The change is the later word, so it wins. */
export function withPinsOf(earlier: readonly Pin[], plan: AnyPlan, changed: Arrangement): Pin[] {
  const { agents, layers } = plan.instance;
  const indexOf = new Map(agents.map(({ name }, person) => [name, person]));
  const holds = ({ agent, layer, slot, group }: Pin, { rota, assignment }: Arrangement) => {
    const own = assignment[indexOf.get(agent) ?? -1];
    if (own === undefined || group != null) return own === group;
    const index = layers.indexOf(layer as string);
    return slot == null ? rota[own].includes(index) : rota[own][slot] === index;
  };
  const kept = earlier.filter((pin) => holds(pin, changed) || !holds(pin, plan));
  const keyOf = ({ agent, layer, slot, group }: Pin) => JSON.stringify([agent, layer, slot, group]);
  return [...new Map([...kept, ...pinsOf(plan, changed)].map((pin) => [keyOf(pin), pin])).values()];
}
