import { verify } from "@rookcut/verify";
import { people } from "./certificates.ts";

const NO_RULES = {
  minSlot: null,
  maxSlot: null,
  step: null,
  break: "0",
  fill: false,
  closed: [],
  sizes: null,
  together: [],
  apart: [],
};

/** A plan with a cyclic rota and the people dealt out in turn, with its verdict. Any envy passes. */
export function planned({ slots, rules = {}, search = undefined, ...instance }, rest = {}) {
  const { groups, layers, agents } = instance;
  const order = Math.max(groups, layers.length);
  const rota = Array.from({ length: groups }, (_, group) =>
    slots.map((_, slot) => {
      const layer = (group - slot + order) % order;
      return layer < layers.length ? layer : null;
    }),
  );
  const lenient = {
    format: "rookcut-plan/1",
    instance,
    rules: { ...NO_RULES, slots: slots.length, ...rules },
    slots,
    rota,
    assignment: agents.map((_, agent) => agent % groups),
    epsilon: "2",
    lowerBound: null,
    search,
  };
  const certificate = { ...lenient, epsilon: verify(lenient).envy };
  return { certificate, verdict: verify(certificate), ...rest };
}

/** People from a record of their values. */
export const named = (values) => Object.entries(values).map(([name, values]) => ({ name, values }));

const even = (layers, cells) => Array(layers).fill(Array(cells).fill(1));

/** Three groups and two activities, with a break in the morning and lunch from 12:00 to 13:00. */
export const sportsDay = {
  groups: 3,
  layers: ["Pool", "Gym"],
  time: [600, 660, 720, 780, 840],
  clock: { firstDay: null },
  agents: named({ Ada: even(2, 4), Bo: even(2, 4), Cy: even(2, 4) }),
  slots: [
    [600, 655],
    [665, 720],
    [780, 835],
  ],
  rules: { minSlot: "30", maxSlot: "90", step: "5", break: "10", closed: [[720, 780]] },
};

/** A poll of two mornings. Ada is put on Monday, though she ticked only its second hour. */
export const poll = {
  groups: 2,
  layers: ["Tutorial"],
  time: [540, 600, 660, 1980, 2040, 2100],
  clock: { firstDay: "Monday" },
  closed: [[660, 1980]],
  agents: named({ Ada: [[0, 1, 0, 1, 1]], Bo: [[1, 0, 0, 1, 1]] }),
  slots: [
    [540, 660],
    [1980, 2100],
  ],
  rules: { minSlot: "120", maxSlot: "120", fill: true, closed: [[660, 1980]] },
};

/** Ranked choices: two groups each have two of four activities. */
export const camp = {
  groups: 2,
  layers: ["Archery", "Canoe", "Drama", "Pottery"],
  time: [0, 1],
  agents: named({ Ada: [[2], [0], [1], [3]], Bo: [[0], [3], [0], [0]] }),
  slots: [
    [0, "1/2"],
    ["1/2", 1],
  ],
  rules: { minSlot: "1/2", maxSlot: "1/2", fill: true },
};

const hours = Array.from({ length: 20 }, (_, k) => 540 + 1440 * Math.floor(k / 4) + 60 * (k % 4));

/** 300 people in 20 groups on 20 activities, over the mornings of a week. */
export const largePlan = {
  groups: 20,
  layers: hours.map((_, layer) => `Workshop ${layer + 1}`),
  time: [...new Set(hours.flatMap((start) => [start, start + 60]))],
  clock: { firstDay: "2026-09-14" },
  agents: people(300, 20, 24),
  slots: hours.map((start) => [start, start + 60]),
  rules: { closed: [0, 1, 2, 3].map((day) => [780 + 1440 * day, 1980 + 1440 * day]) },
};

/** A `rookcut-plan/2` with this rota, and its verdict. By default each person is a group. */
export function withRota(
  { slots, rota, rules = {}, assignment, groupNames, ...instance },
  rest = {},
) {
  const lenient = {
    format: "rookcut-plan/2",
    instance: { ...instance, groups: rota.length },
    rules: { ...NO_RULES, slots: slots.length, meetings: [0, slots.length], ...rules },
    slots,
    rota,
    assignment: assignment ?? rota.map((_, agent) => agent),
    groupNames,
    epsilon: "2",
  };
  const certificate = { ...lenient, epsilon: verify(lenient).envy };
  return { certificate, verdict: verify(certificate), ...rest };
}

/** Four people rank three activities. Cy has Drama, which she did not choose, and Di a free period. */
export const electives = {
  layers: ["Archery", "Canoe", "Drama"],
  time: [0, 1],
  agents: named({
    Ada: [[2], [1], [0]],
    Bo: [[2], [0], [1]],
    Cy: [[2], [1], [0]],
    Di: [[1], [2], [0]],
  }),
  slots: camp.slots,
  rota: [
    [0, 1],
    [0, 2],
    [1, 2],
    [1, null],
  ],
  rules: {
    minSlot: "1/2",
    maxSlot: "1/2",
    fill: true,
    activities: {
      Archery: { max: 2, open: [[0, "1/2"]] },
      Canoe: { max: 3 },
      Drama: { min: 2, max: 3 },
    },
    cannot: [{ agent: "Di", layer: "Drama" }],
    pins: [{ agent: "Ada", layer: "Archery", slot: 0 }],
  },
};

/** Two named classes share a lab on three days, and one has it twice. */
export const labs = {
  layers: ["Lab", "Gym"],
  time: [540, 600, 1980, 2040, 3420, 3480],
  clock: { firstDay: "2027-01-04" },
  agents: named({ Ada: even(2, 5), Bo: even(2, 5), Cy: even(2, 5) }),
  slots: [
    [540, 600],
    [1980, 2040],
    [3420, 3480],
  ],
  rota: [
    [0, 1, 0],
    [null, 0, 1],
  ],
  assignment: [0, 1, 0],
  groupNames: ["7A", "7B"],
  rules: {
    repeats: 2,
    closed: [
      [600, 1980],
      [2040, 3420],
    ],
  },
};

const WEEKS = 4 * 7 * 1440;

/** Two blocks of four weeks. */
export const clerkships = {
  layers: ["Surgery", "Clinic"],
  time: [0, WEEKS, 2 * WEEKS],
  clock: { firstDay: "2027-01-04" },
  agents: named({ Ada: even(2, 2), Bo: even(2, 2) }),
  slots: [
    [0, WEEKS],
    [WEEKS, 2 * WEEKS],
  ],
  rota: [
    [0, 1],
    [1, 0],
  ],
  rules: {
    minSlot: WEEKS,
    maxSlot: WEEKS,
    activities: { Surgery: { max: 2 }, Clinic: { max: 2 } },
  },
};

/** One activity, whose shifts need one or two people. */
export const desk = {
  layers: ["Desk"],
  time: [540, 720, 900],
  clock: { firstDay: "Monday" },
  agents: named({ Ada: [[1, 1]], Bo: [[1, 0]], Cy: [[0, 0]] }),
  slots: [
    [540, 720],
    [720, 900],
  ],
  rota: [
    [0, 0],
    [0, null],
    [null, null],
  ],
  rules: { repeats: 2, activities: { Desk: { min: 1, max: 2, required: true } } },
};
