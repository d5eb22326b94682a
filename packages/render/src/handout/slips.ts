// A slip for each person, to cut out.
import { type Content, type Markup, markup } from "../markup.ts";
import { stated } from "../wording/lists.ts";
import { shown } from "./names.ts";
import type { Item, Participant, Programme } from "./programme.ts";

/** With more slots than this, a slip leaves out the free ones. */
const MOST_FREE = 12;
/** With times of at most this many letters, three slips fit side by side. */
const SHORT_TIME = 12;

export function slips(programme: Programme, people: readonly Participant[], title: string): Markup {
  const { times, groups } = programme;
  // Those of one group share a timetable.
  const tables = new Map<number, Markup>();
  const all = people.map(({ name, entry, group }) => {
    const table = tables.get(group.index) ?? tableOf(programme, group.index);
    tables.set(group.index, table);
    const tags = [...new Set(stated([entry || null, groups.length > 0 && group.name]))];
    return markup`<article class="slip"><h3>${shown(name)} <span>${tags.map((tag, k) => [k > 0 && " · ", shown(tag)])}</span></h3>
      <p>${title}${times.dates && ` · ${times.dates}`}</p>${table}</article>`;
  });
  const isNarrow = programme.items.every(({ time }) => times.whole(time).length <= SHORT_TIME);
  return markup`<div class="${isNarrow ? "slips narrow" : "slips"}">${all}</div>\n`;
}

function tableOf({ times, activities, slots, items }: Programme, group: number): Markup {
  const showsFree = slots.length <= MOST_FREE && activities.length > 1;
  const what = (item: Item): Content => {
    if (!item.slot) return showsFree && markup`<i>${shown(item.name)}</i>`;
    const layer = item.slot.layerOf[group];
    return layer === null ? showsFree && markup`<i>Free</i>` : shown(activities[layer]);
  };
  const rows = items
    .filter(what)
    .map(
      (item) =>
        markup`<tr><th scope="row">${times.whole(item.time)}</th><td>${what(item)}</td></tr>`,
    );
  return rows.length > 0
    ? markup`<table>${rows}</table>`
    : markup`<p>Nothing is planned for you.</p>`;
}
