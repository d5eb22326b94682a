// The root manifest pins the version of whatever a package imports, so knip takes those pins for
// unused. This drops those complaints alone: each package still answers for what it lists. An entry
// in `ignoreDependencies` would not do, since the packages inherit it from the root.
import { readdirSync, readFileSync } from "node:fs";

const pinned = readdirSync("packages").flatMap((name) => {
  const manifest = JSON.parse(readFileSync(`packages/${name}/package.json`, "utf8"));
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
});

export default function withoutPins(report) {
  for (const kind of ["dependencies", "devDependencies"]) {
    const unused = report.issues[kind]["package.json"] ?? {};
    for (const name of Object.keys(unused).filter((each) => pinned.includes(each))) {
      report.counters[kind] -= 1;
      delete unused[name];
    }
  }
  return report;
}
