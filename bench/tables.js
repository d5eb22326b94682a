// The CPU time of reading large tables: node bench/tables.js [path of another build's tables.js]
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const built = process.argv[2] ? pathToFileURL(resolve(process.argv[2])) : "../dist/tables.js";
const { readTables } = await import(built);

const list = (length, item) => Array.from({ length }, (_, k) => item(k));
const clock = (minutes) =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, "0")).join(":");
const span = (k, length) => [k, k + 1].map((end) => clock(420 + end * length));
const mixed = (a, b) => (Math.imul(a + 1, 2654435761) ^ Math.imul(b + 1, 40503)) >>> 8;
const csv = (rows, quote = "") =>
  rows.map((cells) => cells.map((cell) => quote + cell + quote).join()).join("\n");

const long = [
  ["Name", "Task", "From", "To", "Rating"],
  ...list(90_000, (k) => [
    `P${Math.floor(k / 30)}`,
    ["Till", "Bar", "Door"][k % 3],
    ...span(Math.floor(k / 3) % 10, 60),
    mixed(k, 0) % 10,
  ]),
];
const grid = [
  ["Name", ...list(100, (k) => span(k, 5).join("-"))],
  ...list(10_000, (p) => [`P${p}`, ...list(100, (k) => mixed(p, k) % 10)]),
];
const hours = list(8, (k) => span(k, 60).join("-"));
const form = [
  ["Name", ...["Mon", "Tue", "Wed", "Thu", "Fri"].map((day) => `When are you free? [${day}]`)],
  ...list(20_000, (p) => [
    `P${p}`,
    ...list(5, (day) => hours.filter((_, k) => (mixed(p, day) >> k) & 1).join(";")),
  ]),
];

for (const [name, text] of [
  ["Long: 90,000 rows", csv(long)],
  ["The same, with every cell quoted", csv(long, '"')],
  ["Grid: 10,000 people × 100 spans", csv(grid)],
  ["Form: 20,000 people × 5 lists of up to 8 spans", csv(form)],
]) {
  const before = process.cpuUsage();
  await readTables(text);
  const { user, system } = process.cpuUsage(before);
  console.log(`| ${name} | ${((user + system) / 1e6).toFixed(1)} s |`);
}
