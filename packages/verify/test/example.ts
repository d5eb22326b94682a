/** Ada gives the groups 5 and 2, of a scale of 7; Bo gives them 1.4 and 6.6, of a scale of 10. */
export function example(changes = {}) {
  return {
    format: "rookcut-certificate/1",
    instance: {
      format: "rookcut-instance/1",
      groups: 2,
      layers: ["Sea", "Hill"],
      time: [0, 10, 50],
      agents: [
        {
          name: "Ada",
          values: [
            [3, 0],
            [1.5, 2.5],
          ],
        },
        {
          name: "Bo",
          values: [
            [-1, 4],
            [3, 2],
          ],
        },
      ],
    },
    division: [
      [[["0", "18"]], [["18", "50"]]],
      [[["18", "50"]], [["0", "18"]]],
    ],
    assignment: [0, 1],
    ...changes,
  };
}

/** One layer of unit cells; group g has cell g, so that `values[agent][g]` is what she gives it. */
export function table(values, changes = {}) {
  const groups = values.find(Boolean).length;
  return {
    format: "rookcut-certificate/1",
    instance: {
      groups,
      layers: ["L"],
      time: Array.from({ length: groups + 1 }, (_, t) => t),
      agents: values.map((row, i) => ({ name: `A${i}`, values: row && [row] })),
    },
    division: Array.from({ length: groups }, (_, g) => [[[g, g + 1]]]),
    ...changes,
  };
}

/** Intervals from text such as "0..45 45..90". */
export const intervals = (text) => text.match(/\S+/g)?.map((each) => each.split("..")) ?? [];

/**
 * A plan of the time from 0 to 90, for four agents who value nothing, so that only `rules` bite.
 * The rota has a word for each group and a digit for each slot, with "-" for null.
 */
export function plan({ slots = "0..45 45..90", rota = "01 10", rules, instance, ...rest } = {}) {
  const { layers = ["Sea", "Hill"], time = [0, 90] } = instance ?? {};
  const values = layers.map(() => time.slice(1).map(() => 0));
  const rows = rota.split(" ").map((row) => [...row].map((k) => (k === "-" ? null : Number(k))));
  const agents = ["Ada", "Bo", "Cy", "Di"].map((name) => ({ name, values }));
  return {
    format: "rookcut-plan/1",
    instance: { groups: rows.length, layers, time, agents, ...instance },
    rules: { ...rules },
    slots: intervals(slots),
    rota: rows,
    assignment: agents.map((_, i) => i % rows.length),
    ...rest,
  };
}

/** Each agent is a group. `values[agent][layer]` lists her cells. */
export function personal(values, { time = [0, 90], rules, ...changes }) {
  const agents = values.map((own, i) => ({ name: `A${i}`, values: own }));
  const layers = values[0].map((_, layer) => `L${layer}`);
  const activities = Object.fromEntries(layers.map((layer) => [layer, { max: agents.length }]));
  const instance = { time, layers, agents };
  return plan({
    format: "rookcut-plan/2",
    rules: { slots: 2, meetings: [0, 9], activities, ...rules },
    instance,
    assignment: [...agents.keys()],
    ...changes,
  });
}
