// Finds the distinct sides of a table of faces. The sides are grouped by their first vertex, so that
// each group needs only a small hash table, which stays in the cache.
import type { Faces } from "./face-table.ts";

/** Side i of face c, which omits its vertex i, is the incidence `size * c + i`. */
export interface Sides {
  /** For each incidence, the number of that side. */
  readonly numbers: Int32Array;
  /** For each number, an incidence that has it. */
  readonly examples: Int32Array;
}

/** Numbers the sides in order of their first vertices. The faces have 2 vertices or more. */
export function numberSides({ size, count, vertices }: Faces, vertexCount: number): Sides {
  // Each incidence gets a hash of its side: that of the whole face, less that of the vertex.
  const numbers = new Int32Array(size * count);
  const ends = new Int32Array(vertexCount + 1);
  for (let start = 0; start < size * count; start += size) {
    let sum = 0;
    for (let at = start; at < start + size; at++) sum = (sum + mix(vertices[at])) | 0;
    for (let at = start; at < start + size; at++) numbers[at] = sum - mix(vertices[at]);
    ends[vertices[start] + 1] += size - 1;
    ends[vertices[start + 1] + 1]++;
  }
  let largest = 0;
  for (let vertex = 1; vertex <= vertexCount; vertex++) {
    largest = Math.max(largest, ends[vertex]);
    ends[vertex] += ends[vertex - 1];
  }
  const members = new Int32Array(size * count);
  for (let start = 0; start < size * count; start += size) {
    members[ends[vertices[start + 1]]++] = start;
    for (let at = start + 1; at < start + size; at++) members[ends[vertices[start]]++] = at;
  }

  // The examples overwrite the members that have been passed. A slot holds a number plus 1.
  const slots = new Int32Array(slotsFor(largest));
  let found = 0;
  for (let vertex = 0, next = 0; vertex < vertexCount; vertex++) {
    const [first, mask] = [found, slotsFor(ends[vertex] - next) - 1];
    for (; next < ends[vertex]; next++) {
      const incidence = members[next];
      let slot = numbers[incidence] & mask;
      // What an earlier group left in a slot counts as empty.
      while (
        slots[slot] > first &&
        !isSameSide(vertices, size, incidence, members[slots[slot] - 1])
      ) {
        slot = (slot + 1) & mask;
      }
      if (slots[slot] <= first) {
        members[found] = incidence;
        slots[slot] = ++found;
      }
      numbers[incidence] = slots[slot] - 1;
    }
  }
  return { numbers, examples: members.subarray(0, found) };
}

/** The sides as a table, followed by some `others` of their size, which are none of them. */
export function tableOfSides(faces: Faces, examples: Int32Array, others?: Faces): Faces {
  const size = faces.size - 1;
  const count = examples.length + (others?.count ?? 0);
  const vertices = new Int32Array(size * count);
  for (let side = 0, to = 0; side < examples.length; side++) {
    const omitted = examples[side];
    const start = omitted - (omitted % faces.size);
    for (let at = start; at <= start + size; at++)
      if (at !== omitted) vertices[to++] = faces.vertices[at];
  }
  if (others)
    vertices.set(others.vertices.subarray(0, size * others.count), size * examples.length);
  return { size, count, vertices };
}

function isSameSide(vertices: Int32Array, size: number, a: number, b: number): boolean {
  for (let k = 1, i = a - (a % size), j = b - (b % size); k < size; k++, i++, j++) {
    if (i === a) i++;
    if (j === b) j++;
    if (vertices[i] !== vertices[j]) return false;
  }
  return true;
}

/** A power of 2, so that a table is at most half full. */
const slotsFor = (entries: number) => 2 << (32 - Math.clz32(entries));

function mix(vertex: number): number {
  const x = Math.imul(vertex + 1, 0x9e3779b1);
  return Math.imul(x ^ (x >>> 15), 0x85ebca6b) >>> 5;
}
