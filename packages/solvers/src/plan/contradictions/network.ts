// Finds maximum flows by Dinic's algorithm.

export const [SOURCE, SINK] = [0, 1];

export class Network {
  /** Each node's last arc. Arc `a ^ 1` is the reverse of arc `a`. */
  readonly #last = [-1, -1];
  /** For each arc, these hold the previous arc of its tail, its head, and its unused capacity. */
  readonly #previous: number[] = [];
  readonly #head: number[] = [];
  readonly #residual: number[] = [];

  addNode(): number {
    return this.#last.push(-1) - 1;
  }

  addArc(from: number, to: number, capacity: number): number {
    const arc = this.#head.length;
    this.#head.push(to, from);
    this.#residual.push(capacity, 0);
    this.#previous.push(this.#last[from], this.#last[to]);
    this.#last[from] = arc;
    this.#last[to] = arc + 1;
    return arc;
  }

  flowIn(arc: number): number {
    return this.#residual[arc ^ 1];
  }

  /** Sends all that it can from the source to the sink, and says how much. */
  maxFlow(): number {
    let total = 0;
    for (
      let distances = this.distancesFrom(SOURCE);
      distances[SINK] >= 0;
      distances = this.distancesFrom(SOURCE)
    ) {
      const next = [...this.#last];
      for (let sent = 1; sent > 0; total += sent) sent = this.#augment(distances, next);
    }
    return total;
  }

  /**
   * Each node's distance in the residual network without passing the source, or −1 if it is not
   * reached.
   */
  distancesFrom(start: number): Int32Array {
    const distances = new Int32Array(this.#last.length).fill(-1);
    distances[SOURCE] = distances[start] = 0;
    const queue = [start];
    for (const node of queue) {
      for (let arc = this.#last[node]; arc >= 0; arc = this.#previous[arc]) {
        const head = this.#head[arc];
        if (this.#residual[arc] === 0 || distances[head] >= 0) continue;
        distances[head] = distances[node] + 1;
        queue.push(head);
      }
    }
    return distances;
  }

  /** Fills one shortest path. `next` holds the arc at which each node's search goes on. */
  #augment(distances: Int32Array, next: number[]): number {
    const [head, residual] = [this.#head, this.#residual];

    // Search depth first, and retreat from nodes that have no arc left.
    const path: number[] = [];
    for (let node = SOURCE; node !== SINK; ) {
      const arc = next[node];
      if (arc < 0) {
        if (node === SOURCE) return 0;
        node = head[(path.pop() as number) ^ 1];
        next[node] = this.#previous[next[node]];
      } else if (residual[arc] > 0 && distances[head[arc]] === distances[node] + 1) {
        path.push(arc);
        node = head[arc];
      } else next[node] = this.#previous[arc];
    }

    // Send the path's least residual capacity along it.
    const sent = path.reduce((least, arc) => Math.min(least, residual[arc]), Infinity);
    for (const arc of path) {
      residual[arc] -= sent;
      residual[arc ^ 1] += sent;
    }
    return sent;
  }
}
