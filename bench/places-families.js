// Seeded cases with a timetable for each person: an instance, and `rules` for `--rules`.

/** The minimal standard generator of Park and Miller, so that every clone has the same cases. */
function generator(seed) {
  let state = 20_000_003 * seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

const list = (length, item) => Array.from({ length }, (_, index) => item(index));

/** Some different activities, drawn one after another. The k-th has a popularity of 1 / k^skew. */
function favourites(random, layers, count, skew) {
  return list(layers, (layer) => ({ layer, key: -Math.log(random()) * (layer + 1) ** skew }))
    .sort((a, b) => a.key - b.key)
    .slice(0, count)
    .map(({ layer }) => layer);
}

/** Each gives one person's values, as a row of cells for each activity. */
const ANSWERS = {
  /** A first choice of k is worth k. One person in ten stops a choice or two early. */
  ranks(random, { layers, choices, skew }) {
    const count = choices - (random() < 0.1 ? 1 + Math.floor(2 * random()) : 0);
    const own = favourites(random, layers, count, skew);
    return list(layers, (layer) => [own.includes(layer) ? choices - own.indexOf(layer) : 0]);
  },
  ticks(random, { layers, choices, skew }) {
    const own = favourites(random, layers, choices, skew);
    return list(layers, (layer) => [Number(own.includes(layer))]);
  },
  /** Every activity has a mark from 0 to 10. */
  ratings: (random, { layers }) =>
    list(layers, (layer) => [Math.round(6 * random() + 4 * (1 - layer / layers))]),
  /** Choices ranked for each period by itself. */
  daily(random, { layers, slots, choices, skew }) {
    const days = list(slots, () => favourites(random, layers, choices, skew));
    return list(layers, (l) => days.map((own) => (own.includes(l) ? choices - own.indexOf(l) : 0)));
  },
  /** Yes, if need be or no for each shift, of which the late ones are less liked. */
  shifts(random, { layers, slots }) {
    const keen = 0.3 + 0.5 * random();
    const free = list(slots, (s) =>
      random() < keen * (1 - (s % 4) / 5) ? 1 + (random() < 0.6) : 0,
    );
    return list(layers, (layer) => free.map((value) => (layer === 0 || keen > 0.45 ? value : 0)));
  },
};

/** `room` is the places of all runs over the places that are needed. */
export function placesCase(recipe) {
  const { answers, people, layers, slots, room, min, runs, hours, shift, seed = 1 } = recipe;
  const { meetings = [slots, slots], repeats = 1 } = recipe;
  const random = generator(seed);
  const names = list(layers, (layer) => `Activity ${layer + 1}`);
  const agents = list(people, (i) => ({
    name: `Person ${i + 1}`,
    values: ANSWERS[answers](random, { skew: 0.7, ...recipe }),
  }));
  const cells = agents[0].values[0].length;
  const at = (slot) => `${slot * cells}/${slots}`;
  // With `hours`, one activity in three is closed in the first period, and one in the last.
  const open = (layer) => [null, [[at(1), at(slots)]], [[at(0), at(slots - 1)]]][layer % 3];
  const max = Math.ceil((room * people * meetings[0]) / (layers * (runs ?? slots)));
  const activity = (layer) => shift ?? { max, min, runs, ...(hours && { open: open(layer) }) };
  return {
    instance: { layers: names, time: list(cells + 1, (t) => t), agents },
    rules: {
      ...{ slots, meetings, repeats, minSlot: at(1), maxSlot: at(1) },
      activities: Object.fromEntries(names.map((name, layer) => [name, activity(layer)])),
    },
  };
}

const ranked = { answers: "ranks", choices: 6 };
const desk = { answers: "shifts", shift: { min: 2, max: 3, required: true } };

export const FAMILIES = {
  ranks: { ...ranked, people: 150, layers: 20, slots: 4, room: 1.3 },
  "ranks, no spare place": { ...ranked, people: 160, layers: 16, slots: 4, room: 1 },
  "ranks, minimums": { ...ranked, people: 150, layers: 28, slots: 4, room: 3, min: 8, skew: 1 },
  "ranks, hours": { ...ranked, people: 200, layers: 18, slots: 3, room: 1.6, min: 5, hours: true },
  "ranks, two runs": { ...ranked, people: 150, layers: 16, slots: 4, room: 1.4, min: 5, runs: 2 },
  "ranks, one run": { ...ranked, people: 120, layers: 18, slots: 3, room: 1.5, runs: 1 },
  "ticks, minimums": {
    answers: "ticks",
    choices: 3,
    people: 250,
    layers: 24,
    slots: 3,
    room: 1.4,
    min: 6,
    skew: 1,
  },
  ratings: { answers: "ratings", people: 200, layers: 15, slots: 4, room: 1.1 },
  "daily choices": {
    answers: "daily",
    choices: 3,
    people: 150,
    layers: 12,
    slots: 4,
    room: 1.4,
    min: 6,
  },
  rotations: { answers: "daily", choices: 3, people: 24, layers: 6, slots: 6, room: 1.2 },
  shifts: { ...desk, people: 40, layers: 1, slots: 56, meetings: [3, 5], repeats: 5 },
  "shifts, three desks": {
    ...desk,
    people: 60,
    layers: 3,
    slots: 84,
    meetings: [8, 12],
    repeats: 12,
  },
};

const large = { layers: 70, slots: 4, room: 1.3 };

export const LARGE = Object.fromEntries(
  [1000, 5000].flatMap((people) => [
    [`${people}, ranks`, { ...ranked, ...large, people }],
    [
      `${people}, ranks, minimums`,
      { ...ranked, ...large, people, room: 2.5, min: people / 125, skew: 1 },
    ],
    [`${people}, ratings`, { answers: "ratings", ...large, people }],
    [`${people}, daily choices`, { answers: "daily", choices: 3, ...large, people }],
  ]),
);
