/** Numbers the distinct faces of one size, whose vertices are small integers, in flat arrays. */
export class FaceTable {
  readonly size: number;
  count = 0;
  /** Face i is at `size * i`, up to `size * (i + 1)`. */
  vertices: Int32Array;
  // Open addressing, at most half full. A slot holds a face's number plus 1.
  #slots: Int32Array;

  constructor(size: number, expected = 16) {
    this.size = size;
    this.vertices = new Int32Array(size * expected);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * expected + 1)));
  }

  at(index: number): Int32Array {
    return this.vertices.subarray(this.size * index, this.size * (index + 1));
  }

  /** The number of the face in the first `size` entries. A new face takes the next number. */
  number(face: ArrayLike<number>): number {
    const slot = this.#slotOf(face);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    if (this.size * this.count === this.vertices.length && this.size > 0) {
      this.#grow();
      return this.number(face);
    }
    for (let i = 0; i < this.size; i++) this.vertices[this.size * this.count + i] = face[i];
    this.#slots[slot] = ++this.count;
    return this.count - 1;
  }

  /** Enters what is left of a face of the next size when each vertex in turn is left out. */
  addSides(face: Int32Array): void {
    const side = face.slice(1);
    for (let i = 0; i < face.length; i++) {
      this.number(side);
      side[i] = face[i];
    }
  }

  #slotOf(face: ArrayLike<number>): number {
    const { size, vertices } = this;
    const slots = this.#slots;
    let hash = 0;
    for (let i = 0; i < size; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ face[i], 0x9e3779b1) + 1;
    for (let probe = hash ^ (hash >>> 15); ; probe++) {
      const slot = probe & (slots.length - 1);
      if (slots[slot] === 0) return slot;
      const start = size * (slots[slot] - 1);
      let i = 0;
      while (i < size && vertices[start + i] === face[i]) i++;
      if (i === size) return slot;
    }
  }

  #grow(): void {
    const larger = new FaceTable(this.size, 2 * this.count + 1);
    for (let index = 0; index < this.count; index++) larger.number(this.at(index));
    this.vertices = larger.vertices;
    this.#slots = larger.#slots;
  }
}
