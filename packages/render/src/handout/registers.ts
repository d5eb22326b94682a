// A list to tick for each activity and slot.
import { type Markup, markup } from "../markup.ts";
import { countPeople, groupList, stated } from "../wording/lists.ts";
import { shown } from "./names.ts";
import { activitiesInUse, attendance, type Programme } from "./programme.ts";

/** A longer list is set in columns across the page. */
const LONGEST_COLUMN = 36;

/** For each activity that has anybody, its name and its registers. */
export function registers(programme: Programme): { activity: string; lists: Markup }[] {
  const { times, groups, slots } = programme;
  const present = slots.map((slot) => attendance(programme, slot));
  return activitiesInUse(programme).map(({ name: activity, layer }) => {
    const lists = slots.flatMap((slot, k) => {
      const people = present[k][layer];
      if (people.length === 0) return [];
      const about = stated([
        activity,
        groups.length > 0 && groupList(slot.groupsAt[layer]),
        people.length > 1 && countPeople(people.length),
      ]);
      const names = people.map(
        ({ name, entry }) =>
          markup`<li>${shown(name)}${entry && markup`<span>${shown(entry)}</span>`}</li>`,
      );
      return markup`<article class="${people.length > LONGEST_COLUMN ? "register long" : "register"}"><h3>${times.whole(slot.time)}</h3>
        <p>${about.map((part, k) => [k > 0 && " · ", shown(part)])}</p><ul>${names}</ul></article>`;
    });
    return { activity, lists: markup`<div class="registers">${lists}</div>\n` };
  });
}
