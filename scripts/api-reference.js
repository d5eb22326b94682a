// Writes the API reference to api/, from the doc comments in the built declarations.
import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

// TypeDoc needs the compiler API of TypeScript 5, so it runs beside its own copy and not ours.
const TYPEDOC = "npx --yes --package typedoc@0.28.20 --package typescript@5.9.3 typedoc";
const WORK = "dist/api-entries";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { name, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const write = (file, content) => writeFileSync(`${WORK}/${file}`, content);

mkdirSync(WORK, { recursive: true });
try {
  // A module is named by its file, so each entry gets one that has the name that users import.
  for (const [subpath, { types }] of Object.entries(exports)) {
    if (!types) continue;
    const source = `../../${types.replace(/\.d\.ts$/, ".js")}`;
    write(
      `${subpath}.ts`,
      `/** @module ${name}${subpath.slice(1)} */\nexport * from "${source}";\n`,
    );
  }
  const compilerOptions = { module: "nodenext", strict: true, skipLibCheck: true, types: [] };
  write("tsconfig.json", JSON.stringify({ compilerOptions }));
  const options = {
    entryPoints: ["*.ts"],
    tsconfig: "tsconfig.json",
    out: "../../api",
    name,
    readme: "none",
    disableSources: true,
    excludeExternals: true,
    validation: { notExported: false },
  };
  write("typedoc.json", JSON.stringify(options));
  execSync(`${TYPEDOC} --options ${WORK}/typedoc.json`, { stdio: "inherit" });
} finally {
  rmSync(WORK, { recursive: true });
}
