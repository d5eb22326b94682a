// A proof that grows, by iterative deepening on the bound. Every node keeps a leaf for what is known
// of its case, so that the tree proves some bound at every moment, and a higher target builds on
// the work for a lower one.
import { Rational } from "@rookcut/common";
import type { Branch, Case } from "./cases.ts";
import { MARGIN } from "./envy-bounds.ts";
import type { Examiner } from "./examine.ts";
import { MAX } from "./limits.ts";

interface ProofNode {
  /** What `leaf` proves, but for rounding. Infinite stands for the envy of the best plan. */
  leafBound: number;
  /** The better of that and what all its children prove. */
  bound: number;
  /** The step that would close this case. */
  leaf: string;
  branch: Branch | undefined;
  children: ProofNode[] | undefined;
}

/** Parts of the best plan's envy. A limit loses only the work since the last that was reached. */
const TARGETS = [1, 8, 32, 64, 128, 192, 256, 384, 512, 640, 768, 896, 1024].map((k) => k / 1024);

/** The work of making a branch's children. A cut narrows the box, and takes this for each slot. */
const CHILDREN_WORK = 1000;

const unexamined = (): ProofNode => ({
  leafBound: 0,
  bound: 0,
  leaf: "",
  branch: undefined,
  children: undefined,
});

export class ProofTree {
  /** Whether it cannot grow any more. */
  full = false;
  /** About what part of the cases has reached the current target, as if siblings were equally hard. */
  progress = 0;
  readonly #examiner: Examiner;
  readonly #root = unexamined();
  readonly #whole: Case;
  #nodes = 1;
  #operations = 0;
  #characters = 0;
  #work = 0;

  constructor(examiner: Examiner) {
    this.#examiner = examiner;
    this.#whole = examiner.splitter.whole();
  }

  /** No plan has less envy: that of the examiner's best plan, or else a number of three digits. */
  get proved(): Rational {
    const { epsilon } = this.#examiner.best;
    if (epsilon.sign === 0 || this.#root.bound >= this.#goal) return epsilon;
    const bound = this.#root.bound - MARGIN;
    if (bound < MARGIN) return Rational.ZERO;
    let scale = 1;
    while (bound * scale < 100) scale *= 10;
    return Rational.of(Math.floor(bound * scale), scale);
  }

  get work(): number {
    return this.#work + this.#examiner.work;
  }

  /** Works towards the next target, until `work` reaches the limit or a better plan is found. */
  grow(limit: number): void {
    const targets = TARGETS.map((part) => part * this.#goal);
    const target = targets.find((each) => each > this.#root.bound) as number;
    const { best } = this.#examiner;
    const stop = () => this.full || this.work >= limit || this.#examiner.best !== best;
    // A depth-first search of the nodes below the target. It returns the part of them that is done.
    const visit = (node: ProofNode, current: Case, depth: number): number => {
      if (!node.branch) this.#examine(node, current, target);
      if (!node.branch) {
        // With no branch and no better plan, examining this case again would gain nothing.
        this.full ||= node.bound < target && this.#examiner.best === best;
        return 0;
      }
      // Cases take too much memory to keep, so each visit makes them again.
      const cases = this.#examiner.splitter.children(current, node.branch);
      this.#work += CHILDREN_WORK * (node.branch[0] === "cut" ? current.owners.length : 1);
      if (!node.children) {
        node.children = cases.map(unexamined);
        this.#nodes += cases.length;
        this.full ||= this.#nodes > MAX.steps || depth >= MAX.depth;
      }
      let [least, done] = [Infinity, 0];
      for (const [k, child] of node.children.entries()) {
        const part = child.bound < target && !stop() ? visit(child, cases[k], depth + 1) : 0;
        done += (child.bound < target ? part : 1) / cases.length;
        least = Math.min(least, child.bound);
      }
      node.bound = Math.max(node.leafBound, least);
      return done;
    };
    this.progress = visit(this.#root, this.#whole, 0);
  }

  /** The fewest of its steps that show what it has `proved`, which must be positive. */
  steps(): string[] {
    const bound = Math.min(this.#root.bound, this.#goal);
    const steps: string[] = [];
    const write = ({ leafBound, leaf, branch, children = [] }: ProofNode) => {
      steps.push(leafBound >= bound ? leaf : (branch as Branch).join(" "));
      if (leafBound < bound) for (const child of children) write(child);
    };
    write(this.#root);
    return steps;
  }

  /** The bound that surely proves the best plan's envy, rounding errors included. */
  get #goal(): number {
    return this.#examiner.best.epsilon.toNumber() + MARGIN;
  }

  #examine(node: ProofNode, current: Case, target: number): void {
    const { bound, leaf, operations, branch } = this.#examiner.examine(current, target);
    node.branch = branch;
    this.#operations += operations;
    this.#characters += leaf.length + `${branch}`.length;
    this.full ||= this.#operations > MAX.operations || this.#characters > MAX.characters;
    if (bound > node.leafBound && !this.full)
      Object.assign(node, { leafBound: bound, bound, leaf });
  }
}
