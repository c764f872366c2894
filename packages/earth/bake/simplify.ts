import { Delaunay } from './delaunay';
import { mix, type Grid } from './grid';

/**
 * Picks triangles, as node numbers, that pass within `tolerances` of every node of a square grid of `heights`. They
 * include a regular grid of `leastCells` a side, so that flat ground follows the curve of the planet.
 *
 * An edge's vertices depend on that edge's nodes alone, so two tiles that share one agree on it.
 */
export function simplify(heights: Grid, tolerances: Grid, leastCells: number): number[] {
  const side = heights.columns;
  const stride = (side - 1) / leastCells;
  const mesh = new Delaunay(side);
  const errorAt = (node: number, height: number): number =>
    Math.abs(heights.values[node] - height) / tolerances.values[node];

  function refineEdge(from: number, to: number, step: number): void {
    let worst = { node: -1, error: 1 };
    for (let node = from + step; node < to; node += step) {
      const error = errorAt(node, mix(heights.values[from], heights.values[to], (node - from) / (to - from)));
      if (error > worst.error) worst = { node, error };
    }
    if (worst.node < 0) return;
    mesh.insert(worst.node);
    refineEdge(from, worst.node, step);
    refineEdge(worst.node, to, step);
  }

  function worstInside(triangle: number): { triangle: number; node: number; error: number } {
    const corners = mesh.corners.slice(3 * triangle, 3 * triangle + 3);
    const [a, b, c] = corners;
    const [columns, rows] = [corners.map((node) => node % side), corners.map((node) => Math.floor(node / side))];
    const [west, east] = [Math.max(1, Math.min(...columns)), Math.min(side - 2, Math.max(...columns))];
    const [south, north] = [Math.max(1, Math.min(...rows)), Math.min(side - 2, Math.max(...rows))];
    let worst = { triangle, node: -1, error: 0 };
    for (let row = south; row <= north; row++) {
      for (let node = row * side + west; node <= row * side + east; node++) {
        const ofA = mesh.area(node, b, c);
        const ofB = mesh.area(a, node, c);
        const ofC = mesh.area(a, b, node);
        if (ofA < 0 || ofB < 0 || ofC < 0) continue;
        const sum = ofA * heights.values[a] + ofB * heights.values[b] + ofC * heights.values[c];
        const error = errorAt(node, sum / (ofA + ofB + ofC));
        if (error > worst.error) worst = { triangle, node, error };
      }
    }
    return worst;
  }

  for (let row = 0; row < side; row += stride) {
    for (let column = 0; column < side; column += stride) mesh.insert(row * side + column);
  }
  for (let along = 0; along < side - 1; along += stride) {
    for (const across of [0, side - 1]) {
      refineEdge(across * side + along, across * side + along + stride, 1);
      refineEdge(along * side + across, (along + stride) * side + across, side);
    }
  }

  // Greedy insertion, a batch of the worst errors at a time.
  const worstOf: ReturnType<typeof worstInside>[] = [];
  for (;;) {
    for (const triangle of mesh.changed) worstOf[triangle] = worstInside(triangle);
    mesh.changed.clear();
    const failing = worstOf.filter(({ error }) => error > 1).sort((a, b) => b.error - a.error);
    if (failing.length === 0) return mesh.inStripOrder();
    for (const { triangle, node, error } of failing) {
      if (error > 0.8 * failing[0].error && !mesh.changed.has(triangle)) mesh.insert(node, triangle);
    }
  }
}
