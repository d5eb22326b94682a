// Follows the command's advice as a user would: by changing the flags as its sentence says.
import { generate } from "@rookcut/lab";
import { expect, test } from "vitest";
import { rookcut } from "./support/command.ts";

/** What is printed, on one line. */
function printed(instance, flags) {
  const args = ["plan", "-", "--effort", "0.1", ...flags.split(" ").filter(Boolean)];
  const { status, stdout, stderr } = rookcut(args, { input: JSON.stringify(instance) });
  expect(status, `${flags}: ${stderr}`).toBe(0);
  return stdout.replace(/\s+/g, " ");
}

/** The flags after the advice, or undefined if there is none. A later flag overrules an earlier one. */
function followed(flags, output) {
  const advice = /Loosening one rule removes the envy.*? To get it, (.*?)\. [A-Z]/.exec(
    output,
  )?.[1];
  if (advice === undefined) return undefined;
  const FLAG = /--[a-z-]+(?: (?!and\b|--)[^ ]*[^ ,])?/g;
  const [dropped, added] = [
    /(?:leave out|with no) (.*?)(?= and use|, and add|$)/g,
    /(?:use|add) (.*?)(?=, with|, and add|$)/g,
  ].map((clause) => [...advice.matchAll(clause)].flatMap(([, words]) => words.match(FLAG)));
  const kept = flags
    .match(FLAG)
    .filter((flag) => !dropped.includes(flag) && !dropped.includes(flag.split(" ")[0]));
  return [...kept, ...added].join(" ");
}

test("advice to leave out the sizes keeps the number of groups", () => {
  const agents = ["a", "b", "c", "d"].map((name, k) => ({
    name,
    values: [k < 2 ? [1, 0] : [0, 1]],
  }));
  const instance = { layers: ["Pool"], time: [0, 2, 4], agents };
  const flags = followed("--sizes 3,1 --step 2", printed(instance, "--sizes 3,1 --step 2"));
  expect(flags).toBe("--step 2 --groups 2");
  expect(printed(instance, flags)).toContain("Verified: exactly envy-free");
});

test("whatever advice is given gives an envy-free plan", () => {
  const rules = [
    "--groups 3 --length 40",
    "--groups 3 --length 30 --break 5",
    "--groups 3 --step 20",
    "--groups 3 --min-slot 36 --break 5",
    "--groups 3 --max-slot 41",
    "--sizes 4,1,1 --step 10",
    "--groups 3 --length 40 --together 1,2 --apart 3,4",
  ];
  let advised = 0;
  for (const [seed, family] of ["random", "peaks", "sparse", "alike"].entries()) {
    const { agents, layers } = generate({
      family,
      agents: 6,
      layers: 2,
      groups: 3,
      cells: 4,
      seed,
    });
    const named = agents.map(({ values }, k) => ({ name: `${k + 1}`, values }));
    const instance = {
      layers,
      time: [0, 30, 60, 90, 120],
      clock: { firstDay: null },
      agents: named,
    };
    for (const flags of rules) {
      const next = followed(flags, printed(instance, flags));
      if (next === undefined) continue;
      advised++;
      expect(printed(instance, next), `${family}: ${flags}, then ${next}`).toContain(
        "Verified: exactly envy-free",
      );
    }
  }
  expect(advised).toBeGreaterThan(5);
}, 300_000);
