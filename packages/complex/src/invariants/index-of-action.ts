import { list, refuse, withinLimit } from "@rookcut/common";
import { type Action, checkFree } from "../action/action.ts";
import { primePower } from "../action/group.ts";
import { Chessboard } from "../complexes/chessboard.ts";
import { oriented } from "../complexes/face.ts";
import { FaceTable } from "../complexes/face-table.ts";
import { total } from "../counting.ts";
import { type Layer, listCells } from "../homology/cells.ts";
import { betti } from "../homology/index.ts";
import { LIMITS } from "../limits.ts";
import { type Controls, stagesFor } from "../progress.ts";
import type { Vector } from "./basis-change.ts";
import { diagonalise } from "./diagonalise.ts";

/**
 * For a free action of Z_p on X, the greatest k for which H^k(BZ_p; Z/p) → H^k(X/Z_p; Z/p) is not
 * zero; −1 if X has no vertex. An equivariant map cannot lower it. The ideal of Fadell and Husseini
 * (*An ideal-valued cohomological index theory*, 1988) holds exactly the higher degrees.
 *
 * @example
 * actionIndex(columnAction(new Chessboard(4, 3))); // 1
 * actionIndex(columnAction(new Chessboard(5, 3))); // 2
 */
export function actionIndex(action: Action, controls: Controls = {}): number {
  const { complex, group } = action;
  const p = group.order;
  checkIndexable(action);
  if (complex.dimension < 0) return -1;

  const orbitCount = total(complex.fVector()) / BigInt(p);
  const isLong = complex instanceof Chessboard && complex.rows >= 2 * complex.columns - 1;
  if (isLong && orbitCount > LIMITS.trackedFaces) {
    // The map is injective up to the first degree in which X has homology, and long boards count
    // their homology without listing faces.
    const first = betti(complex, p, controls).findIndex((rank) => rank > 0);
    if (first === complex.dimension) return first;
  }
  withinLimit("index", orbitCount, "orbits of faces", LIMITS.trackedFaces);
  const stages = stagesFor(controls);
  const layers = orbitsOf(listCells(complex, stages), action);
  const chains = diagonalise("index", layers, BigInt(p), stages);

  const cocycles: Vector = new Map();
  let images: Int32Array = Int32Array.from({ length: p * layers[1].count }, (_, at) => +!(at % p));
  for (const layer of layers.slice(1)) {
    if (layer.size > 1) images = lift(images, layer, p);
    for (let orbit = 0; orbit < layer.count; orbit++) {
      const value = images.subarray(p * orbit, p * (orbit + 1)).reduce((a, b) => (a + b) % p);
      if (value) cocycles.set(chains.starts[layer.size] + orbit, BigInt(value));
    }
  }
  // Over a field, a cocycle is a coboundary exactly when it vanishes on every cycle.
  chains.basis.evaluate(cocycles);
  const last = layers.findLastIndex(({ size }) =>
    chains.remaining(size).some((cell) => cocycles.has(cell)),
  );
  return Math.max(last - 1, 0);
}

/** Refuses an action that has no index. */
export function checkIndexable(action: Action): void {
  const { order, name } = action.group;
  if (primePower(order)?.exponent !== 1) {
    refuse("index", `expected a group of prime order, but found ${name}`, {
      option: "sphereMap",
      value: true,
      advice: "for any group, --sphere-map decides whether there is a map to a sphere",
    });
  }
  checkFree("index", action);
}

/** Orbits of faces. Side `at` of a representative is ± t^shifts[at] · the one of `sides[at]`. */
interface OrbitLayer extends Layer {
  readonly shifts: Int32Array;
}

/**
 * One step of the equivariant chain map into the periodic resolution of Z_p = ⟨t⟩, whose boundaries
 * multiply by t − 1 and by 1 + t + ⋯ + t^(p−1) in turn (Brown, *Cohomology of Groups*, I.6). An
 * image is an element of the group ring, as p coefficients. Their sum is the pulled-back generator.
 */
function lift(below: Int32Array, { size, count, sides, signs, shifts }: OrbitLayer, p: number) {
  const images = new Int32Array(p * count);
  const boundary = new Int32Array(p);
  for (let orbit = 0; orbit < count; orbit++) {
    boundary.fill(0);
    for (let at = size * orbit; at < size * (orbit + 1); at++) {
      for (let k = 0; k < p; k++) {
        boundary[(k + shifts[at]) % p] += signs[at] * below[p * sides[at] + k];
      }
    }
    if (size % 2) images[p * orbit] = boundary[0] % p;
    else {
      for (let k = 1; k < p; k++) {
        images[p * orbit + k] = (images[p * orbit + k - 1] - boundary[k]) % p;
      }
    }
  }
  return images;
}

function orbitsOf(layers: Layer[], { complex, group, move }: Action): OrbitLayer[] {
  const p = group.order;
  const names = Array.from(complex.faces(0), ([vertex]) => vertex);
  const numbers = new Map(names.map((name, number) => [name, number]));
  const turn = names.map((name) => numbers.get(move(1, name)) as number);

  let below = { orbit: [0], shift: [0], sign: [1] };
  return layers.map(({ size, count, vertices, sides, signs }) => {
    if (size === 0) return { size, count, vertices, sides, signs, shifts: new Int32Array() };
    const faceAt = (cell: number) => Array.from(vertices.subarray(size * cell, size * (cell + 1)));
    const table = new FaceTable(size, count);
    for (let cell = 0; cell < count; cell++) table.number(faceAt(cell).sort(ascending));

    // Each face is sign · t^shift · the representative of its orbit.
    const [orbit, shift, sign] = list(3, () => new Array<number>(count));
    const representatives: number[] = [];
    for (let first = 0; first < count; first++) {
      if (orbit[first] !== undefined) continue;
      for (let k = 0, image = faceAt(first); k < p; k++, image = image.map((v) => turn[v])) {
        const cell = table.number(image.toSorted(ascending));
        [orbit[cell], shift[cell]] = [representatives.length, k];
        sign[cell] = parity(image) * parity(faceAt(cell));
      }
      representatives.push(first);
    }
    const each = (value: (at: number) => number) =>
      Int32Array.from({ length: size * representatives.length }, (_, i) =>
        value(size * representatives[Math.floor(i / size)] + (i % size)),
      );
    const layer = {
      size,
      count: representatives.length,
      vertices: each((at) => vertices[at]),
      sides: each((at) => below.orbit[sides[at]]),
      signs: Int8Array.from(each((at) => signs[at] * below.sign[sides[at]])),
      shifts: each((at) => below.shift[sides[at]]),
    };
    below = { orbit, shift, sign };
    return layer;
  });
}

const ascending = (a: number, b: number) => a - b;

const parity = (vertices: number[]) => oriented(vertices).sign;
