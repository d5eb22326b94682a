// HiGHS as one module that holds its own WebAssembly, compressed. It reads no file and fetches
// nothing, so the same module serves Node, the offline page and the bundlers of the library's users.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const WASM = fileURLToPath(import.meta.resolve("highs/runtime"));

const loader = () => `
  import load from "./highs.mjs";
  export default async function () {
    const text = atob("${gzipSync(readFileSync(WASM)).toString("base64")}");
    const bytes = new Uint8Array(text.length);
    for (let k = 0; k < bytes.length; k++) bytes[k] = text.charCodeAt(k);
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const module = await WebAssembly.compile(await new Response(stream).arrayBuffer());
    return new Promise((resolve, reject) => {
      const instantiateWasm = (imports, done) =>
        WebAssembly.instantiate(module, imports).then(done, reject);
      load({ instantiateWasm }).then(resolve, reject);
    });
  }`;

/** Without what finds the WebAssembly file: a bundler for browsers refuses Node's modules. */
function withoutNode(source) {
  return source
    .replace(/var ENVIRONMENT_IS_NODE=[^;]*;/, "")
    .replaceAll("ENVIRONMENT_IS_NODE", "false")
    .replaceAll("import.meta.url", '""');
}

/** An esbuild plugin that makes `highs` that module. */
export const inlinedHighs = {
  name: "inlined-highs",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^highs$/ }, ({ path }) => ({ path, namespace: "inlined" }));
    onLoad({ filter: /./, namespace: "inlined" }, () => ({
      contents: loader(),
      resolveDir: dirname(WASM),
    }));
    onLoad({ filter: /highs\.mjs$/ }, ({ path }) => ({
      contents: withoutNode(readFileSync(path, "utf8")),
    }));
  },
};

/** An esbuild plugin with which the libraries and the command share one copy, `dist/highs.js`. */
export const sharedHighs = {
  name: "shared-highs",
  setup({ onResolve }) {
    onResolve({ filter: /^highs$/ }, () => ({ path: "./highs.js", external: true }));
  },
};
