// Cases so small that any search should find the optimum, which the brute force gave.
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { planned, small } from "./support.ts";

const ABSENT = { minSlot: null, maxSlot: null, step: 1, fill: false, meetings: null };
const upToOne = { slots: 2, meetings: [0, 1] };

test.each([
  [
    "a slot fits just after an absence",
    small([0, 3], 1, [[1]]),
    { slots: 1, minSlot: 1, step: null, cannot: [{ agent: "A", time: [-1, 2] }] },
    { slots: [["2", "3"]] },
  ],
  [
    "two share the time that both want",
    small([0, 2, 3], 2, [[1, 0]], [[1, 0]]),
    upToOne,
    { leastShare: "1/2" },
  ],
  [
    "a slot moves to where wishes and hours meet",
    small([0, 3, 4], 1, [[1, 0]]),
    { ...upToOne, activities: { L0: { open: [[2, 9]] } } },
    { leastShare: "1/3" },
  ],
  ["an idle slot makes room", small([0, 1, 2], 1, [[1, 1]]), upToOne, { leastShare: "1" }],
  [
    "the smaller group is not the pinned one",
    small([0, 5], 2, [[0]], [[0]], [[1]]),
    { slots: 1, fill: true, activities: { L0: { max: 1 } }, pins: [{ agent: "A", group: 1 }] },
    { leastShare: "1" },
  ],
  [
    "envy breaks a tie",
    small([0, 5], 2, [[0], [1], [0], [0]], [[0], [0], [0], [0]]),
    { slots: 5, length: 1, meetings: 1, pins: [{ agent: "A", layer: "L0" }] },
    { envy: "0" },
  ],
  [
    "the one who cares gets the longer slot",
    small([0, 1, 3], 2, [[1, 1]], [[0, 0]]),
    { slots: 2, minSlot: 1, activities: { L0: { max: 1 } } },
    { leastShare: "3/4" },
  ],
  [
    "an unwanted shift is short",
    small([0, 1, 3], 2, [[1, 0]], [[1, 0]]),
    { slots: 2, minSlot: 1, activities: { L0: { required: true } } },
    { unwanted: "1" },
  ],
  [
    "one slot leaves out an unwanted hour",
    small(
      [0, 1, 3],
      2,
      [
        [0, 0],
        [1, 0],
        [0, 3],
      ],
      [
        [2, 1],
        [0, 2],
        [0, 1],
      ],
    ),
    { slots: 1, minSlot: 1 },
    { leastShare: "1/3" },
  ],
])("%s", async (_, instance, rules, expected) => {
  for (const seed of [1, 2]) {
    const result = await planned(instance, {
      ...ABSENT,
      ...rules,
      prefer: "wishes",
      effort: 1,
      seed,
    });
    expect(verify(result)).toMatchObject(expected);
  }
});
