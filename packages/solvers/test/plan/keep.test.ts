import { describe, expect, test } from "vitest";
import { camp, morning, planned, refusal, timetables } from "./support.ts";

const without = (instance, ...names) => ({
  ...instance,
  agents: instance.agents.filter(({ name }) => !names.includes(name)),
});

const withoutLayer = (instance, layer) => ({
  ...instance,
  layers: instance.layers.toSpliced(layer, 1),
  agents: instance.agents.map(({ name, values }) => ({ name, values: values.toSpliced(layer, 1) })),
});

/** Those of the old plan who have another timetable in the new one. */
function changed(old, result) {
  const before = timetables(old);
  const rows = Object.entries(timetables(result));
  return rows
    .filter(([name, row]) => before[name] && `${before[name]}` !== `${row}`)
    .map(([name]) => name);
}

const membersOf = ({ instance, assignment }, group) =>
  instance.agents.filter((_, i) => assignment[i] === group).map(({ name }) => name);

describe("groups", () => {
  const pupils = morning({ agents: 16 });

  test("nothing changes if nothing has", async () => {
    const old = await planned(pupils, { break: 5, apart: [["A1", "A2"]] });
    const { rules, slots, rota, assignment, format } = old;
    expect(await planned(pupils, { keep: old, seed: 2 })).toMatchObject({
      rules,
      slots,
      rota,
      assignment,
      format,
    });
  });

  test("when two leave one group, one person moves, and the rules on those two go", async () => {
    const old = await planned(pupils, { together: [["A1", "A2"]] });
    const result = await planned(without(pupils, "A1", "A2"), { keep: old });
    expect(changed(old, result)).toHaveLength(1);
    expect(result).toMatchObject({ slots: old.slots, rota: old.rota, rules: { together: [] } });
  });

  test("sizes that were asked for shrink with those who leave", async () => {
    const old = await planned(pupils, { sizes: [7, 5, 2, 2] });
    const result = await planned(without(pupils, ...membersOf(old, 0).slice(0, 3)), { keep: old });
    expect([result.rules.sizes, changed(old, result)]).toEqual([[4, 5, 2, 2], []]);
  });

  test("a pin to another group moves the person, and does not renumber the groups", async () => {
    const old = await planned(pupils);
    const [agent] = membersOf(old, 0);
    const result = await planned(pupils, { keep: old, pins: [{ agent, group: 1 }] });
    expect(result.rota).toEqual(old.rota);
    expect(changed(old, result)).toEqual(expect.arrayContaining([agent]));
    expect(changed(old, result)).toHaveLength(2);
  });

  test("classes stay as they are, however unequal they become", async () => {
    const pinsOf = ({ agents }) =>
      agents.map(({ name }) => ({ agent: name, group: name.slice(1) % 4 }));
    const old = await planned(pupils, { pins: pinsOf(pupils) });
    const fewer = without(pupils, "A1", "A5");
    const result = await planned(fewer, { keep: old });
    expect([result.rules.sizes, changed(old, result)]).toEqual([[4, 2, 4, 4], []]);
    const later = without(pupils, "A2", "A6");
    expect((await planned(later, { keep: result, pins: pinsOf(later) })).rules.sizes).toEqual([
      4, 4, 2, 4,
    ]);
  });

  test("a newcomer moves nobody", async () => {
    const old = await planned(without(pupils, "A1"));
    expect(changed(old, await planned(pupils, { keep: old }))).toEqual([]);
  });

  test("a new rule moves only those whom it must", async () => {
    const old = await planned(pupils);
    const pair = membersOf(old, 0).slice(0, 2);
    expect(changed(old, await planned(pupils, { keep: old, apart: [pair] }))).toHaveLength(2);
  });

  test("a cancelled activity becomes a free period where there are more slots than are needed", async () => {
    const instance = { ...morning(), groups: 2 };
    const old = await planned(instance);
    const result = await planned(withoutLayer(instance, 0), { keep: old });
    expect(result).toMatchObject({ slots: old.slots, rules: { meetings: [3, 3] } });
  });
});

describe("personal timetables", () => {
  const campers = camp(24, 6);
  const options = { slots: 2, capacity: 6, from: "9:00", to: "11:00" };

  test("those who leave change nothing for the rest, and the hours stay", async () => {
    const old = await planned(campers, options);
    const result = await planned(without(campers, "P3", "P9"), { keep: old });
    expect([changed(old, result), result.slots]).toEqual([[], old.slots]);
  });

  test("a cancelled activity moves those who had it, and fewer places those who lose one", async () => {
    const old = await planned(campers, { ...options, capacity: 12 });
    const hadIt = Object.entries(timetables(old)).filter(([, row]) => row.includes("A"));
    const result = await planned(withoutLayer(campers, 0), { keep: old });
    expect(changed(old, result)).toEqual(hadIt.map(([name]) => name));
    const tighter = await planned(campers, { keep: old, capacity: 5 });
    expect(tighter.rules.activities.A).toEqual({ max: 5 });
  });
});

test("what is no plan of these people is refused", async () => {
  const old = await planned(morning());
  const messageFor = async (keep, instance = morning()) =>
    (await refusal(instance, { keep })).message;
  expect(await messageFor(null)).toBe("keep: expected a plan, but found null");
  expect(await messageFor({ ...old, assignment: [9] })).toMatch(/do not fit together/);
  expect(await messageFor(old, camp(8, 4))).toMatch(/none of these people/);
});
