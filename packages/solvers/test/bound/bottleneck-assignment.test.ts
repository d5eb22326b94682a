import { list, Random, range, sum } from "@rookcut/common";
import { expect, test } from "vitest";
import { assign, sizeBounds } from "../../src/core/assignment/flow.ts";
import { bottleneckAssignment } from "../../src/plan/prove/bottleneck-assignment.ts";

test("the least envy has an assignment, and below it the violator's groups are too small", () => {
  const random = new Random(1);
  for (let run = 0; run < 2000; run++) {
    const groups = random.integer(1, 5);
    const given = list(groups, () => random.integer(1, 3));
    const [count, sizes] = [sum(given), run % 3 === 0 ? given : undefined];
    const envies = Float64Array.from({ length: count * groups }, () =>
      random.next() < 0.1 ? Infinity : random.integer(0, 9),
    );
    const choices = (test) =>
      list(count, (i) => range(groups).filter((g) => test(envies[i * groups + g])));
    const { envy, violator, groupOf } = bottleneckAssignment(envies, { groups, sizes });

    if (envy < Infinity) {
      expect(groupOf.every((g, i) => envies[i * groups + g] <= envy)).toBe(true);
      expect(
        assign(
          groupOf.map((g) => [g]),
          groups,
          sizes,
        ),
      ).toEqual(groupOf);
    }
    if (envy === 0) continue;
    const below = choices((own) => own < envy);
    const accepted = new Set(violator.flatMap((i) => below[i]));
    const [least, most] = sizeBounds(count, groups, sizes);
    const room = sum([...accepted].map((g) => most[g]));
    const left = count - sum(least.filter((_, g) => !accepted.has(g)));
    expect(new Set(violator).size).toBeGreaterThan(Math.min(room, left));
  }
});
