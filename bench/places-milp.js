// The peer of `plan` for personal timetables: the plain integer program, solved by HiGHS. It has a
// variable for each person, activity and slot, takes one aim at a time, and bisects the least share.
// It covers slots of one length that fill the time, and activities that all have a `max`.
import loadHighs from "highs";
import { numberOf, range, term } from "./model.js";

/** Returns a function from a case and seconds to what HiGHS reached, in floats, or to undefined. */
export async function placesMilp() {
  const highs = await loadHighs();
  return (each, seconds) => {
    const end = performance.now() + 1000 * seconds;
    const { people, rows, binaries } = programOf(each);
    const all = people.flat();
    const total = (meetings, key) => meetings.map((own) => term(own[key], own.name)).join("");
    let [best, proved] = [undefined, true];
    function solve(objective, limits) {
      const left = (end - performance.now()) / 1000;
      const text = [objective, "Subject To", ...rows, ...limits, "Binaries", binaries, "End"];
      const options = { output_flag: false, time_limit: left, mip_rel_gap: 0 };
      const result = left > 0 ? highs.solve(text.join("\n"), options) : {};
      proved &&= result.Status === "Optimal" || result.Status === "Infeasible";
      if (!Number.isFinite(result.ObjectiveValue) || result.Status === "Infeasible") return false;
      const has = ({ name }) => result.Columns[name].Primal > 0.5;
      const found = aimsOf(people, has);
      if (all.some(has) && compareAims(found, best) >= 0) best = found;
      return all.some(has);
    }
    const unwanted = total(all, "unwanted");
    if (!solve(`Minimize\n${unwanted || `0 ${all[0].name}`}`, [])) return undefined;
    const caring = people.filter(cares);
    const at = (level) => [
      ...(unwanted ? [`${unwanted} <= ${best.unwanted + 1e-6}`] : []),
      ...caring.map(
        (own) => `${total(own, "points")} >= ${Math.ceil(level / worthOf(own) - 1e-6)}`,
      ),
    ];
    const richest = `Maximize\n${total(all, "share")}`;
    const grain = Math.min(...caring.map(worthOf)) / 16;
    for (let high = 1; high - best.leastShare > grain && performance.now() < end; ) {
      const level = (best.leastShare + high) / 2;
      if (!solve(richest, at(level))) high = level;
    }
    solve(richest, at(best.leastShare));
    return { ...best, proved, seconds: seconds - (end - performance.now()) / 1000 };
  };
}

/** Positive if the first is better by the aims of `wishes`, and 0 if they agree to eight places. */
export function compareAims(a, b) {
  if (!b) return 1;
  const leads = [b.unwanted - a.unwanted, a.leastShare - b.leastShare, a.meanShare - b.meanShare];
  return Math.sign(leads.find((lead) => Math.abs(lead) > 1e-8) ?? 0);
}

const cares = (meetings) => meetings.some(({ points }) => points > 0);

function worthOf(meetings) {
  const { share, points } = meetings.find((own) => own.points > 0);
  return share / points;
}

function aimsOf(people, has) {
  const sum = (meetings, key) => meetings.filter(has).reduce((total, own) => total + own[key], 0);
  return {
    unwanted: sum(people.flat(), "unwanted"),
    leastShare: Math.min(...people.filter(cares).map((own) => sum(own, "share"))),
    meanShare: sum(people.flat(), "share") / people.length,
  };
}

function programOf({ instance, rules }) {
  const { slots, meetings, repeats = 1 } = rules;
  const length = numberOf(rules.minSlot);
  const activities = instance.layers.map((name) => rules.activities[name]);
  const within =
    (s) =>
    ([from, to]) =>
      numberOf(from) <= s * length + 1e-9 && (s + 1) * length <= numberOf(to) + 1e-9;
  const openSlots = activities.map(({ open }) =>
    range(slots).filter((s) => open?.some(within(s)) ?? true),
  );
  const people = instance.agents.map(({ values }, i) => {
    const scale = values.flat().reduce((total, value) => total + Math.abs(value), 0);
    return values.flatMap((row, layer) =>
      openSlots[layer].map((slot) => {
        const points = row[Math.floor((slot * row.length) / slots)];
        const [share, unwanted] = [
          (points * length) / (scale || 1),
          scale && points <= 0 ? length : 0,
        ];
        return { name: `x_${i}_${layer}_${slot}`, layer, slot, points, share, unwanted };
      }),
    );
  });

  const count = (some) => some.map(({ name }) => name).join(" + ");
  const rows = people.flatMap((own) => [
    `${count(own)} >= ${meetings[0]}`,
    `${count(own)} <= ${meetings[1]}`,
    ...range(slots).map((s) => `${count(own.filter(({ slot }) => slot === s))} <= 1`),
    ...activities.map((_, l) => `${count(own.filter(({ layer }) => layer === l))} <= ${repeats}`),
  ]);
  const runs = activities.flatMap(({ min, max, runs, required }, layer) => {
    const names = openSlots[layer].map((slot) => {
      const k = people[0].findIndex((own) => own.layer === layer && own.slot === slot);
      const [load, run] = [count(people.map((own) => own[k])), `y_${layer}_${slot}`];
      rows.push(`${load} - ${max} ${run} <= 0`, `${load} - ${min ?? 1} ${run} >= 0`);
      if (required) rows.push(`${run} = 1`);
      return run;
    });
    if (runs) rows.push(`${names.join(" + ")} <= ${runs}`);
    return names;
  });
  return { people, rows, binaries: [...people.flat().map(({ name }) => name), ...runs].join("\n") };
}
