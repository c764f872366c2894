export interface Branch {
  children: readonly (Branch | undefined)[] | undefined;
  /** It holds data, or knowledge that must not be asked for again, or a view has just looked at it. */
  isWorthKeeping(frame: number): boolean;
}

/** Forgets the empty branches that a flight leaves behind, each time a tree has doubled in size. */
export class Pruner {
  #size = 0;
  #threshold = MIN_THRESHOLD;

  noteGrowth(nodes: number): void {
    this.#size += nodes;
  }

  /** Returns whether it was due. */
  pruneIfDue(roots: readonly Branch[], frame: number): boolean {
    if (this.#size < this.#threshold) return false;
    this.#size = roots.reduce((sum, root) => sum + Math.abs(prune(root, frame)), 0);
    this.#threshold = Math.max(MIN_THRESHOLD, 2 * this.#size);
    return true;
  }
}

const MIN_THRESHOLD = 2000;

/** Returns the nodes left in a branch, or −1 for one node that is not worth keeping. */
function prune(branch: Branch, frame: number): number {
  let size = 0;
  let isAnyKept = false;
  for (const child of branch.children ?? []) {
    const left = child ? prune(child, frame) : 0;
    size += Math.abs(left);
    isAnyKept ||= left > 0;
  }
  if (isAnyKept) return size + 1;
  branch.children = undefined;
  return branch.isWorthKeeping(frame) ? 1 : -1;
}
