// Greatest flows, by Dinic's method.

export const [SOURCE, SINK] = [0, 1];

export class Network {
  /** Each node's last arc. Arc `a ^ 1` is the reverse of arc `a`. */
  readonly #last = [-1, -1];
  readonly #before: number[] = [];
  readonly #head: number[] = [];
  readonly #room: number[] = [];

  addNode(): number {
    return this.#last.push(-1) - 1;
  }

  addArc(from: number, to: number, capacity: number): number {
    const arc = this.#head.length;
    this.#head.push(to, from);
    this.#room.push(capacity, 0);
    this.#before.push(this.#last[from], this.#last[to]);
    this.#last[from] = arc;
    this.#last[to] = arc + 1;
    return arc;
  }

  flowIn(arc: number): number {
    return this.#room[arc ^ 1];
  }

  /** Sends all that it can from the source to the sink, and says how much. */
  saturate(): number {
    let total = 0;
    for (let steps = this.stepsFrom(SOURCE); steps[SINK] >= 0; steps = this.stepsFrom(SOURCE)) {
      const next = [...this.#last];
      for (let sent = 1; sent > 0; total += sent) sent = this.#augment(steps, next);
    }
    return total;
  }

  /** Each node's distance along arcs with room that do not pass the source, or −1. */
  stepsFrom(start: number): Int32Array {
    const steps = new Int32Array(this.#last.length).fill(-1);
    steps[SOURCE] = steps[start] = 0;
    const queue = [start];
    for (const node of queue) {
      for (let arc = this.#last[node]; arc >= 0; arc = this.#before[arc]) {
        const head = this.#head[arc];
        if (this.#room[arc] === 0 || steps[head] >= 0) continue;
        steps[head] = steps[node] + 1;
        queue.push(head);
      }
    }
    return steps;
  }

  /** Fills one shortest path. `next` holds the arc at which each node's search goes on. */
  #augment(steps: Int32Array, next: number[]): number {
    const [head, room] = [this.#head, this.#room];
    const path: number[] = [];
    for (let node = SOURCE; node !== SINK; ) {
      const arc = next[node];
      if (arc < 0) {
        if (node === SOURCE) return 0;
        node = head[(path.pop() as number) ^ 1];
        next[node] = this.#before[next[node]];
      } else if (room[arc] > 0 && steps[head[arc]] === steps[node] + 1) {
        path.push(arc);
        node = head[arc];
      } else next[node] = this.#before[arc];
    }
    const sent = path.reduce((least, arc) => Math.min(least, room[arc]), Infinity);
    for (const arc of path) {
      room[arc] -= sent;
      room[arc ^ 1] += sent;
    }
    return sent;
  }
}
