import { EMPTY_BOX, growBox } from './scene-box';

/** `F02_Q_0_1` lies in `F02_Q_0`, and in the compact spelling `F02Q01` lies in `F02Q0`. */
export function parentNodeId(id: string): string | undefined {
  const cut = id.lastIndexOf('_');
  if (cut >= 0) return id.slice(0, cut) || undefined;
  // The digits of the floor, before the letter that names the kind of tree, are no steps down it.
  return /[QK]\d+$/.test(id) ? id.slice(0, -1) : undefined;
}

/** The regions that `quadtree_node_id`s name, each with a box round all the tiles below it. */
export class NodeTree {
  /** −1 at the top. */
  readonly parents: number[] = [];
  readonly boxes: number[] = [];
  private readonly indices = new Map<string, number>();

  /** Takes in a tile whose box is at `at`, and returns the region that holds its node, or −1. */
  add(id: string, boxes: ArrayLike<number>, at: number): number {
    const region = this.indexOf(parentNodeId(id));
    if (region >= 0) growBox(this.boxes, 6 * region, boxes, at);
    return region;
  }

  /** Call once every tile is in. A parent always comes before its children. */
  finish(): void {
    const { parents, boxes } = this;
    for (let node = parents.length - 1; node >= 0; node--) {
      if (parents[node] >= 0) growBox(boxes, 6 * parents[node], boxes, 6 * node);
    }
  }

  private indexOf(id: string | undefined): number {
    if (id === undefined) return -1;
    let index = this.indices.get(id);
    if (index === undefined) {
      index = this.parents.push(this.indexOf(parentNodeId(id))) - 1;
      this.boxes.push(...EMPTY_BOX);
      this.indices.set(id, index);
    }
    return index;
  }
}
