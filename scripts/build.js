// Bundles the packages into dist/, with their declarations and the licences of what is inlined.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

async function bundle() {
  const libraries = ["complex", "solvers", "verify", "lab"];
  // A worker thread starts from a file of its own: `name.worker.ts` becomes `dist/name.worker.js`.
  const workers = filesUnder("packages/cli/src").filter((file) => file.endsWith(".worker.ts"));
  const { metafile } = await build({
    entryPoints: [
      { in: "packages/cli/src/main.ts", out: "cli" },
      ...libraries.map((name) => ({ in: `packages/${name}/src/index.ts`, out: name })),
      ...workers.map((file) => ({ in: file, out: posix.basename(file, ".ts") })),
    ],
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // Anything else is inlined: all of mathjs would take seconds to load.
    external: Object.keys(dependencies),
    metafile: true,
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

function writeNotices(inputs) {
  const folders = inputs.flatMap(
    (file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => `== ${posix.basename(folder)} ==\n\n${readFileSync(join(folder, file))}`),
  );
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join("\n"));
}

function writeDeclarations() {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
  rmSync("dist/types/cli", { recursive: true });
  // The workspace names do not exist once installed; left in, their types would become `any`.
  for (const file of filesUnder("dist/types").filter((name) => name.endsWith(".d.ts"))) {
    const up = posix.relative(dirname(file), "dist/types");
    const text = readFileSync(file, "utf8");
    writeFileSync(file, text.replace(/"@rookcut\/(\w+)"/g, `"${up}/$1/src/index.ts"`));
  }
}

function filesUnder(folder) {
  return readdirSync(folder, { recursive: true }).map((file) =>
    posix.join(folder, file.replaceAll("\\", "/")),
  );
}

rmSync("dist", { recursive: true, force: true });
writeNotices(await bundle());
writeDeclarations();
