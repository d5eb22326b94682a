// Bundles the packages and the web page into dist/, with their declarations and the licences of what is inlined.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { directImports } from "./direct-imports.js";
import { inlinedHighs, sharedHighs } from "./highs.js";
import { noticesFor } from "./notices.js";
import { buildPage } from "./page.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { dependencies, exports } = JSON.parse(readFileSync("package.json", "utf8"));
/** Each subpath of the package, with the source file that lists what it publishes. */
const LIBRARIES = Object.entries(exports).flatMap(([subpath, { types }]) =>
  types ? { name: subpath.slice(2), entry: types.match(/types\/(.*)\.d\.ts/)[1] } : [],
);
/** Modules that bring mathjs's `det` or graphology, which would slow every start of the command. */
const DEFERRED = [
  { name: "determinant", path: "packages/verify/src/witness/determinant.ts", functions: ["det"] },
  { name: "hall", path: "packages/verify/src/fairness/hall.ts", functions: ["findAssignment"] },
  {
    name: "graphs",
    path: "packages/complex/src/complexes/graphs.ts",
    functions: ["oneSkeleton", "facetGraph"],
  },
  { name: "read-graph", path: "packages/complex/src/formats/graph.ts", functions: ["readGraph"] },
];

/** Returns what went in. Development dependencies, mathjs among them, are inlined. */
async function bundle(entryPoints, options) {
  const { metafile } = await build({
    entryPoints,
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "node20",
    metafile: true,
    ...options,
  });
  return metafile;
}

function bundleLibraries() {
  return bundle(
    LIBRARIES.map(({ name, entry }) => ({ in: `packages/${entry}.ts`, out: name })),
    { external: Object.keys(dependencies), chunkNames: "library-[hash]", plugins: [sharedHighs] },
  );
}

/**
 * The command has its own copy of all that a plain `solve` loads: finding packages is slow. So is
 * loading the many small chunks that commands share, and so `solve` is also bundled by itself.
 */
async function bundleCommands() {
  const main = "packages/cli/src/main.ts";
  const workers = readdirSync("packages/cli/src", { recursive: true })
    .filter((file) => file.endsWith(".worker.ts"))
    .map((file) => ({ in: join("packages/cli/src", file), out: basename(file, ".ts") }));
  const others = readdirSync("packages/cli/src/commands")
    .filter((file) => file !== "solve.ts")
    .map((file) => `./packages/cli/src/commands/${file}`);
  const [all] = await Promise.all([
    bundleCommand([{ in: main, out: "cli-all" }, ...workers]),
    bundleCommand([{ in: main, out: "cli-solve" }], others),
  ]);
  const choice = 'import(process.argv[2] === "solve" ? "./cli-solve.js" : "./cli-all.js");';
  writeFileSync("dist/cli.js", `#!/usr/bin/env node\n${choice}\n`, { mode: 0o755 });
  return all;
}

function bundleCommand(entryPoints, omitted = []) {
  const onDemand = [
    "@e965/xlsx",
    "csv-parse",
    "csv-stringify",
    "fast-check",
    "graphology-gexf",
    "ical-generator",
    "jiti",
    "string-width",
  ];
  return bundle(entryPoints, {
    platform: "node",
    external: [...onDemand, ...omitted, "*.cjs"],
    chunkNames: "cli-[hash]",
    minify: true,
    legalComments: "none",
    plugins: [
      { name: "defer", setup: defer },
      { name: "direct-imports", setup: directImports },
      sharedHighs,
    ],
    mainFields: ["module", "main"],
    // commander is CommonJS, and requires Node's own modules.
    banner: {
      js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
    },
  });
}

/** The command requires each of these from a file of its own, on the first call of an export. */
function bundleDeferred() {
  return bundle(
    DEFERRED.map(({ name, path }) => ({ in: path, out: `deferred-${name}` })),
    { format: "cjs", splitting: false, minify: true, outExtension: { ".js": ".cjs" } },
  );
}

function bundleHighs() {
  return bundle([{ in: "highs", out: "highs" }], { minify: true, plugins: [inlinedHighs] });
}

function defer({ onLoad }) {
  onLoad({ filter: /\.ts$/ }, ({ path }) => {
    const { name, functions } = DEFERRED.find((module) => resolve(module.path) === path) ?? {};
    const stub = (each) =>
      `export const ${each} = (...args) => require("./deferred-${name}.cjs").${each}(...args);`;
    return name && { contents: functions.map(stub).join("\n") };
  });
}

function tsc(...args) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...args], {
    stdio: "inherit",
  });
}

/** Keeps only the declarations that the public ones lead to. */
function writeDeclarations() {
  const all = "dist/all-types";
  tsc("--outDir", all);
  // Against these declarations, the page's types are checked in a fraction of the time.
  tsc("--project", "packages/app/tsconfig.build.json");
  // An index would lead on to internals, and to the types of packages that users do not install.
  const entryOf = (name) =>
    LIBRARIES.find((own) => own.name === name)?.entry ?? `${name}/src/index`;
  const needed = new Set(LIBRARIES.map(({ entry }) => `${entry}.d.ts`));
  for (const file of needed) {
    const folder = posix.dirname(file);
    // The workspace names do not exist once installed; left in, their types would become `any`.
    const text = readFileSync(join(all, file), "utf8").replace(
      /"@rookcut\/(\w+)"/g,
      (_, name) => `"${posix.relative(folder, ".")}/${entryOf(name)}.ts"`,
    );
    for (const [, path] of text.matchAll(/"(\.[^"]*)\.ts"/g)) {
      needed.add(posix.join(folder, `${path}.d.ts`));
    }
    mkdirSync(join("dist/types", folder), { recursive: true });
    writeFileSync(join("dist/types", file), text);
  }
  rmSync(all, { recursive: true });
}

// In a checkout, npx runs `prepare` before every `npx rookcut`.
const { npm_command, npm_lifecycle_event } = process.env;
if (!(npm_command === "exec" && npm_lifecycle_event === "prepare" && existsSync("dist/cli.js"))) {
  rmSync("dist", { recursive: true, force: true });
  const bundles = await Promise.all([
    bundleLibraries(),
    bundleCommands(),
    bundleDeferred(),
    bundleHighs(),
  ]);
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesFor(bundles));
  await buildPage("dist/app.html");
  writeDeclarations();
}
