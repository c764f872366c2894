/**
 * For each vertex from `first` to `last`, the tolerance in degrees at which Douglas and Peucker's method drops it.
 * One pass then serves every zoom.
 */
export function rateVertices(points: Float64Array, first: number, last: number, significance: Float32Array): void {
  significance[first] = significance[last] = Infinity;
  const spans = [first, last];
  while (spans.length > 0) {
    const to = spans.pop() ?? 0;
    const from = spans.pop() ?? 0;
    if (to - from < 2) continue;
    const x = points[2 * from];
    const y = points[2 * from + 1];
    const dx = points[2 * to] - x;
    const dy = points[2 * to + 1] - y;
    const perLength = 1 / (dx * dx + dy * dy) || 0;
    let worst = -1;
    let split = 0;
    for (let i = from + 1; i < to; i++) {
      const px = points[2 * i] - x;
      const py = points[2 * i + 1] - y;
      const along = perLength === Infinity ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) * perLength));
      const distance = (px - along * dx) ** 2 + (py - along * dy) ** 2;
      if (distance > worst) [worst, split] = [distance, i];
    }
    // A zigzag or a spiral splits at one end each time, which would take quadratic time. Any vertex is as safe a split.
    if (to - from > 64 && Math.min(split - from, to - split) < (to - from) / 16) split = (from + to) >> 1;
    // A vertex that is kept brings with it the ends that it was measured against.
    significance[split] = Math.min(Math.sqrt(worst), significance[from], significance[to]);
    spans.push(from, split, split, to);
  }
}
