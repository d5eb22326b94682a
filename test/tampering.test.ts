// The solver makes true certificates, each is broken in one small way, and the verifier must notice.
import { Rational } from "@rookcut/common";
import { instances } from "@rookcut/lab";
import { solve } from "@rookcut/solvers";
import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { expect, test } from "vitest";

const TINY = Rational.parse("1e-40");
const exactly = (text) => Rational.parse(text, "test", Infinity);
const nudged = (text, by) => `${exactly(text).plus(by)}`;
const pick = (items, k) => {
  fc.pre(items.length > 0);
  return items[k % items.length];
};

function breaking(name, rule, domain, tamper) {
  test(`${name} is rejected`, async () => {
    await fc.assert(
      fc.asyncProperty(instances({ groups: [2, 5], ...domain }), fc.nat(), async (instance, k) => {
        const certificate = await solve(instance, { birthday: domain.birthday });
        expect(verify(certificate, { instance }).failures).toEqual([]);
        const broken = JSON.parse(JSON.stringify(certificate));
        tamper(broken, k);
        const { ok, failures } = verify(broken, { instance });
        expect(ok).toBe(false);
        expect(failures.map((failure) => failure.rule)).toContain(rule);
      }),
      { numRuns: 60 },
    );
  });
}

breaking("a gap of 1e-40", "cover", {}, ({ division }, k) => {
  const interval = pick(division.flat(2), k);
  interval[1] = nudged(interval[1], TINY.negated());
});

breaking("an overlap of 1e-40", "cover", {}, ({ division }, k) => {
  const interval = pick(division.flat(2), k);
  interval[1] = nudged(interval[1], TINY);
});

breaking("a group in two places for 1e-40", "one-place", { layers: [2, 5] }, (certificate, k) => {
  const { division, instance, claim } = certificate;
  const first = (layer) => division.find((pieces) => pieces[layer][0]?.[0] === instance.time[0]);
  const layer = 1 + (k % (instance.layers.length - 1));
  const sliver = [instance.time[0], nudged(instance.time[0], TINY)];
  first(layer)[layer][0][0] = sliver[1];
  first(0)[layer].push(sliver);
  Object.assign(claim, { contiguous: false, epsilon: "1" });
});

breaking("a split piece", "contiguous", {}, ({ division }, k) => {
  const [owner, piece] = pick(
    [...division.map(([own]) => own).entries()].filter(([, own]) => own.length > 0),
    k,
  );
  const [from, to] = piece.pop();
  const [a, b] = [nudged(from, TINY), nudged(nudged(from, TINY), TINY)];
  piece.push([from, a], [b, to]);
  division[(owner + 1) % division.length][0].push([a, b]);
});

breaking("a group of the wrong size", "sizes", {}, ({ assignment, division }) => {
  const size = (g) => assignment.filter((own) => own === g).length;
  const groups = [...division.keys()].sort((a, b) => size(a) - size(b));
  assignment[assignment.indexOf(groups[0])] = groups.at(-1);
});

breaking("a false claim of sizes", "sizes", {}, ({ assignment, division, claim }) => {
  const sizes = division.map((_, g) => assignment.filter((own) => own === g).length);
  claim.sizes = sizes.with(0, sizes[0] - 1).with(1, sizes[1] + 1);
});

// Every birthday case holds, so someone is indifferent; a gift of 1e-40 then tips her.
breaking("envy of 1e-40", "envy-free", { birthday: "B" }, (certificate, k) => {
  const { instance, division, birthdayAssignments: cases } = certificate;
  const torn = instance.agents.flatMap(({ values }, i) =>
    values && cases[0][i] !== cases[1][i] ? i : [],
  );
  const i = pick(torn, k);
  const before = verify(certificate).agents[i];
  expect(before.margin).toBe("0");
  const { values } = instance.agents[i];
  const covered = (g, layer, t) =>
    division[g][layer].map(([from, to]) =>
      Rational.max(
        Rational.ZERO,
        Rational.min(exactly(to), exactly(instance.time[t + 1])).minus(
          Rational.max(exactly(from), exactly(instance.time[t])),
        ),
      ),
    )[0] ?? Rational.ZERO;
  const cells = values.flatMap((row, layer) => row.map((_, t) => [layer, t]));
  const [layer, t] = pick(
    cells.filter((cell) => !covered(cases[0][i], ...cell).equals(covered(cases[1][i], ...cell))),
    k,
  );
  values[layer][t] = nudged(values[layer][t], TINY);
});

breaking(
  "a missing birthday case",
  "birthday",
  { birthday: "B" },
  ({ birthdayAssignments: cases }, k) => {
    cases.splice(k % cases.length, 1, ...(k % 2 ? [null] : []));
  },
);

breaking("an instance changed by 1e-40", "instance", {}, ({ instance }, k) => {
  const row = pick(
    instance.agents.flatMap(({ values }) => values),
    k,
  );
  row[k % row.length] = nudged(row[k % row.length], TINY);
});

test("omitted assignments are found again", async () => {
  await fc.assert(
    fc.asyncProperty(instances({ birthday: true }), async (instance) => {
      const birthday = instance.agents.find(({ values }) => !values)?.name;
      const { assignment, birthdayAssignments, ...bare } = await solve(instance, { birthday });
      const found = verify(bare);
      expect(found.ok).toBe(true);
      expect(found.assignment === null).toBe(assignment === null);
      const again = {
        ...bare,
        assignment: found.assignment,
        birthdayAssignments: found.birthdayAssignments,
      };
      expect(verify(again).ok).toBe(true);
    }),
  );
});
