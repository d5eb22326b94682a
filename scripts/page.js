// Builds the web page: one HTML file that holds its style, its script and its worker.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { inlinedHighs } from "./highs.js";
import { noticesFor } from "./notices.js";

const SOURCE = "packages/app/src";
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path fill="#2a8f8a" d="M5 3h3v3h2.5V3h3v3H16V3h3v6l-2.5 2v5l3 2v3h-15v-3l3-2v-5L5 9z"/></svg>`;

/** esbuild keeps the whole of what a lazily loaded module imports, so mathjs is cut down first. */
async function trimmedMathjs() {
  const contents = 'export { create, createFractionClass, detDependencies } from "mathjs";';
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  function setup({ onResolve, onLoad }) {
    onResolve({ filter: /^mathjs$/ }, ({ path }) => ({ path, namespace: "trimmed" }));
    onLoad({ filter: /./, namespace: "trimmed" }, () => ({ contents: outputFiles[0].text }));
  }
  return { plugin: { name: "mathjs", setup }, metafile };
}

export async function buildPage(path) {
  const mathjs = await trimmedMathjs();
  const { outputFiles, metafile } = await build({
    entryPoints: {
      main: `${SOURCE}/main.tsx`,
      worker: `${SOURCE}/worker.ts`,
      style: `${SOURCE}/style/index.css`,
    },
    outdir: "page",
    write: false,
    bundle: true,
    minify: true,
    target: ["chrome111", "firefox115", "safari16.4"],
    legalComments: "none",
    plugins: [mathjs.plugin, inlinedHighs],
    metafile: true,
  });
  const text = (name) => outputFiles.find((file) => file.path.endsWith(name)).text;
  // esbuild escapes "</script", but "<!--" too changes where a browser finds a script's end.
  const script = (name) => text(name).replaceAll("<!--", "<!-\\x2d");
  const [main, style] = [script("main.js"), text("style.css")];
  const hash = (content) => `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
  const policy = [
    "default-src 'none'",
    `script-src ${hash(main)} 'wasm-unsafe-eval'`,
    `style-src ${hash(style)}`,
    "worker-src blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  writeFileSync(
    path,
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>rookcut</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${style}</style>
</head>
<body>
<div id="app"></div>
<noscript>This page needs JavaScript, since it does all its work in your browser.</noscript>
<script>${main}</script>
<script type="text/plain" id="worker">${script("worker.js")}</script>
<script type="text/plain" id="licences">
== rookcut ==

${readFileSync("LICENSE")}
${noticesFor([metafile, mathjs.metafile])}</script>
</body>
</html>
`,
  );
}
