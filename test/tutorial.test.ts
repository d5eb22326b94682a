import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rookcut, root } from "./support/command.ts";

const read = (path) => readFileSync(join(root, path), "utf8");
const tutorial = read("docs/testing-solvers.md");

test("the guide shows the wrong solver as it is", () => {
  const name = "equal-slots.ts";
  expect(tutorial).toContain(`\`\`\`ts\n// ${name}\n${read(`examples/solvers/${name}`)}\`\`\``);
});

test.each([
  ["equal-slots.ts", 1],
  ["long-knife.ts", 0],
])("the guide shows what check says of %s", (name, status) => {
  const session = new RegExp(`\\$ npx rookcut (check \\S*${name}.*)\\n([^\`]*)\`\`\``);
  const [, command, stdout] = session.exec(tutorial);
  expect(rookcut(command.split(" "))).toMatchObject({ status, stdout });
});
