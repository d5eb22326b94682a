// What the web page costs its main thread: with 120 people in groups, and with 1,000 people who
// each have a timetable. Needs Chromium.
import { statSync } from "node:fs";
import { chromium } from "playwright-core";
import { generate } from "../dist/lab.js";

const address = new URL("../dist/app.html", import.meta.url);
const instance = generate({ family: "random", agents: 120, layers: 10, groups: 10, cells: 24 });

const browser = await chromium.launch({ executablePath: process.argv[2] ?? "/usr/bin/chromium" });
const page = await browser.newPage();
page.setDefaultTimeout(300_000);
const session = await page.context().newCDPSession(page);
await session.send("Performance.enable", { timeDomain: "threadTicks" });

async function busySeconds() {
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "TaskDuration").value;
}

async function measure(name, times, act) {
  const [busy, start] = [await busySeconds(), performance.now()];
  for (let k = 0; k < times; k++) await act(k);
  const wall = (performance.now() - start) / times;
  const cpu = (1000 * ((await busySeconds()) - busy)) / times;
  console.log(`| ${name} | ${cpu.toFixed(0)} ms | ${wall.toFixed(0)} ms |`);
}

const until = (text) => page.locator("[role=status]", { hasText: text }).waitFor();

console.log(`The page has ${statSync(address).size} bytes.\n`);
console.log("| Action | Main thread's CPU | Until it is shown |\n| --- | --- | --- |");
await measure("Load", 1, () => page.goto(address.href).then(() => until("Start")));
await measure("Open the instance", 1, async () => {
  const buffer = Buffer.from(JSON.stringify(instance));
  await page.setInputFiles("#file", { name: "class.json", mimeType: "application/json", buffer });
  await until("120 people");
});
await measure("Plan", 1, () => page.click("[type=submit]").then(() => until("Verified")));
await page.getByText("Trying whether").waitFor({ state: "hidden" });

const slider = page.locator("[role=slider]").first();
await slider.press("ArrowDown");
await page.getByText("Undo all").waitFor();
await page.waitForTimeout(2000);
const from = Number(await slider.getAttribute("aria-valuenow"));
await measure("Move a changeover", 20, async (k) => {
  await page.keyboard.press("ArrowDown");
  const isThere = (steps) => document.activeElement.ariaValueNow === `${steps}`;
  await page.waitForFunction(isThere, from + k + 1);
});
await page.locator(".ratings td input").first().focus();
await measure("Type in the grid", 20, () => page.keyboard.press("1"));

await page.getByText("Forget everything").click();
await measure("Open 1,000 people's choices", 1, async () => {
  const buffer = Buffer.from(choices(1000, 70));
  await page.setInputFiles("#file", { name: "form.csv", mimeType: "text/csv", buffer });
  await until("1000 people");
});
await page.getByLabel("Places in each activity").fill("30");
await page.getByLabel("Number of slots").fill("4");
await measure("Plan for them", 1, () => page.click("[type=submit]").then(() => until("Verified")));
await page.locator(".group .chip").first().click();
await measure("Move one of them", 1, async () => {
  const before = await page.locator(".meetings").textContent();
  await page.locator(".move button").click();
  const hasMoved = (text) => document.querySelector(".meetings").textContent !== text;
  await page.waitForFunction(hasMoved, before);
});
await page.getByLabel("Find a person").focus();
await measure("Search them", 10, (k) => page.keyboard.press("Person 123"[k].replace(" ", "Space")));
await page.locator(".ratings th input").first().focus();
await measure("Type a name", 20, () => page.keyboard.press("a"));
await page.locator(".ratings td input").first().focus();
await measure("Type in their grid", 20, () => page.keyboard.press("1"));
await browser.close();

/** A form's export in which each person ranks six activities. The first are the most wanted. */
function choices(people, activities) {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const rows = Array.from({ length: people }, (_, person) => {
    const chosen = new Set();
    while (chosen.size < 6) chosen.add(`Workshop ${Math.ceil(activities * random() ** 1.3)}`);
    return [`Person ${person + 1}`, ...chosen];
  });
  return [["Name", ...[1, 2, 3, 4, 5, 6].map((rank) => `Choice ${rank}`)], ...rows].join("\n");
}
