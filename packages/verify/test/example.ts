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
