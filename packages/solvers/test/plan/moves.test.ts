import { list, Random } from "@rookcut/common";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LatinRota, randomOwners } from "../../src/core/rota/latin-rota.ts";
import { JacobsonMatthews } from "../../src/plan/search/jacobson-matthews.ts";

const ownersOf = (rota, { slots, layers }) =>
  list(slots, (s) => list(layers, (l) => rota.owner(s, l)));

function isLatin(owners, { groups, layers }) {
  const lines = [...owners, ...list(layers, (l) => owners.map((own) => own[l]))];
  const used = lines.map((line) => line.filter((group) => group >= 0));
  const full = used
    .slice(0, owners.length)
    .every(({ length }) => length === Math.min(groups, layers));
  return full && used.every((line) => new Set(line).size === line.length);
}

test("Kempe chains keep a rota Latin and its slots full, whatever its shape", () => {
  const size = fc.integer({ min: 1, max: 7 });
  fc.assert(
    fc.property(size, size, size, fc.nat(), (groups, layers, wanted, seed) => {
      const shape = { groups, layers, slots: Math.min(wanted, Math.max(groups, layers)) };
      const random = new Random(seed);
      const rota = new LatinRota(shape, randomOwners(shape, random));
      return list(30, () => {
        if (rota.drawChain(random, true)) rota.apply();
        return isLatin(ownersOf(rota, shape), shape);
      }).every(Boolean);
    }),
  );
});

test("the moves of Jacobson and Matthews keep a square Latin, and leave the cyclic one, which Kempe chains cannot", () => {
  const shape = { groups: 7, layers: 7, slots: 7 };
  const rota = new LatinRota(
    shape,
    list(7, (s) => list(7, (l) => (s + l) % 7)),
  );
  const [boxes, random] = [new JacobsonMatthews(rota), new Random(1)];
  const sizes = new Set();
  for (let move = 0; move < 500; move++) {
    if (!boxes.draw(random, { of: () => random.next() }, -Infinity)) continue;
    sizes.add(rota.size);
    rota.apply();
    expect(isLatin(ownersOf(rota, shape), shape)).toBe(true);
  }
  expect(Math.min(...sizes)).toBe(4);
});
