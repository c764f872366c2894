/**
 * A Delaunay triangulation of a square, grown point by point. A point is its node number on an integer lattice, in rows
 * from the south, so every test is exact. Half-edge `e` starts at `corners[e]` and belongs to triangle `e / 3`.
 */
export class Delaunay {
  readonly corners: number[];
  /** Triangles made or changed, for the caller to clear. */
  readonly changed = new Set([0, 1]);
  /** The opposite half-edge, or −1 on the square's border. */
  readonly #twins = [-1, -1, 3, 2, -1, -1];
  readonly #side: number;

  /** `side` is the number of nodes along a side. */
  constructor(side: number) {
    this.#side = side;
    this.corners = [0, side - 1, side * side - 1, 0, side * side - 1, side * (side - 1)];
  }

  /** Twice the area of a triangle of nodes; negative if it is clockwise. */
  area(a: number, b: number, c: number): number {
    const side = this.#side;
    const row = Math.floor(a / side);
    return (
      ((b % side) - (a % side)) * (Math.floor(c / side) - row) -
      ((c % side) - (a % side)) * (Math.floor(b / side) - row)
    );
  }

  /** The search for the node starts in `nearTriangle`. A node that is already a corner is ignored. */
  insert(node: number, nearTriangle: number = this.corners.length / 3 - 1): void {
    const first = 3 * this.#locate(node, nearTriangle);
    if (this.corners.slice(first, first + 3).includes(node)) return;

    // Bowyer-Watson: remove each triangle whose circle holds the node, and join the node to the rim of the hole.
    const hole = [first / 3];
    const rim: { from: number; to: number; twin: number }[] = [];
    const visit = (edge: number): void => {
      const twin = this.#twins[edge];
      const [from, to] = [this.corners[edge], this.corners[next(edge)]];
      if (twin >= 0 && this.#inCircle(twin, node)) {
        hole.push(Math.floor(twin / 3));
        visit(next(twin));
        visit(next(next(twin)));
      } else if (this.area(from, to, node) > 0) {
        rim.push({ from, to, twin });
      }
    };
    for (let edge = first; edge < first + 3; edge++) visit(edge);

    const count = this.corners.length / 3;
    const firstEdges = rim.map((_, i) => 3 * (hole[i] ?? count + i - hole.length));
    rim.forEach(({ from, to, twin }, i) => {
      const edge = firstEdges[i];
      const [before, after] = [(i + rim.length - 1) % rim.length, (i + 1) % rim.length];
      [this.corners[edge], this.corners[edge + 1], this.corners[edge + 2]] = [from, to, node];
      this.#twins[edge] = twin;
      this.#twins[edge + 1] = rim[after].from === to ? firstEdges[after] + 2 : -1;
      this.#twins[edge + 2] = rim[before].to === from ? firstEdges[before] + 1 : -1;
      if (twin >= 0) this.#twins[twin] = edge;
      this.changed.add(edge / 3);
    });
  }

  /** Every triangle's nodes, each next to the one before where possible, which makes the index codes compress well. */
  inStripOrder(): number[] {
    const nodes: number[] = [];
    const done = new Set<number>();
    const entries = [0];
    for (let edge = entries.pop(); edge !== undefined; edge = entries.pop()) {
      if (edge < 0 || done.has(Math.floor(edge / 3))) continue;
      done.add(Math.floor(edge / 3));
      nodes.push(this.corners[edge], this.corners[next(edge)], this.corners[next(next(edge))]);
      entries.push(this.#twins[edge], this.#twins[next(next(edge))], this.#twins[next(edge)]);
    }
    return nodes;
  }

  #locate(node: number, triangle: number): number {
    for (;;) {
      const edges = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2];
      const exit = edges.find((edge) => this.area(this.corners[edge], this.corners[next(edge)], node) < 0);
      if (exit === undefined) return triangle;
      triangle = Math.floor(this.#twins[exit] / 3);
    }
  }

  #inCircle(edge: number, node: number): boolean {
    const side = this.#side;
    const [a, b, c] = [edge, next(edge), next(next(edge))].map((e) => this.corners[e]);
    const lift = (corner: number): number =>
      ((corner % side) - (node % side)) ** 2 + (Math.floor(corner / side) - Math.floor(node / side)) ** 2;
    return lift(a) * this.area(node, b, c) + lift(b) * this.area(node, c, a) + lift(c) * this.area(node, a, b) > 0;
  }
}

function next(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}
