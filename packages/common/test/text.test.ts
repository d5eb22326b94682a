import { expect, test } from "vitest";
import { guardFormula, plain, unguardFormula } from "../src/index.ts";

test.each([
  ["Ada", "Ada"],
  ["'Ada'", "'Ada'"],
  ["a=b; c", "a=b; c"],
  ["=1+1", "'=1+1"],
  ["'=1+1", "''=1+1"],
  [' "＠x', `' "＠x`],
  ["a;-b;'+c", "a;'-b;''+c"],
])("%j is guarded as %j, and read back", (text, guarded) => {
  expect(guardFormula(text)).toBe(guarded);
  expect(unguardFormula(guarded)).toBe(text);
});

test("lone surrogates are spelled out, and pairs are kept", () => {
  expect(plain("\ud800 \udc01 😀")).toBe("\\ud800 \\udc01 😀");
});
