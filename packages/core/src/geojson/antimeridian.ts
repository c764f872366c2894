/** Longitude and latitude by turns. A ring ends where it starts. */
export type Path = number[];

const isOnAntimeridian = (lon: number): boolean => Math.abs(Math.abs(lon) - 180) < 1e-6;

/**
 * Makes each edge take the shorter way round, by letting longitudes run past ±180°.
 * An edge from one side of the map to the other is meant as it is, as in a box around the world.
 */
export function unwrap(path: Path, isRing: boolean): void {
  const last = path.length - 2;
  const isNearSide = (lon: number | undefined): boolean =>
    lon !== undefined && Math.abs(lon) > 90 && !isOnAntimeridian(lon);
  const second = path[2];
  let before = isRing ? path[last - 2] : undefined;
  let from = path[0];
  let shift = 0;
  for (let at = 2; at <= last; at += 2) {
    const to = path[at];
    if (Math.abs(to - from) > 180) {
      const after = at < last ? path[at + 2] : isRing ? second : undefined;
      // Unless the path only steps from 180° to −180° on its way across.
      const spansMap = isOnAntimeridian(from) && isOnAntimeridian(to) && !(isNearSide(before) && isNearSide(after));
      if (!spansMap && !(from === 0 && to === 360) && !(from === 360 && to === 0)) {
        shift -= 360 * Math.round((to - from) / 360);
      }
    }
    path[at] = to + shift;
    [before, from] = [from, to];
  }
}

/** Whether an unwrapped ring goes all the way round a pole. */
export function circlesPole(ring: Path): boolean {
  return Math.abs(ring[ring.length - 2] - ring[0]) > 180;
}

/** Unwrapped rings as areas on the flat map: each closed by way of the pole if it circles one, and all side by side. */
export function flattened(rings: readonly Path[]): Path[] {
  const [outer] = rings;
  const pole = middleOf(outer, 1) < 0 ? -90 : 90;
  const middle = middleOf(outer, 0);
  return rings.map((ring) => {
    const shift = 360 * Math.round((middle - middleOf(ring, 0)) / 360);
    const closed = circlesPole(ring) ? [...ring, ring[ring.length - 2], pole, ring[0], pole, ring[0], ring[1]] : ring;
    return shift === 0 ? closed : closed.map((value, at) => (at % 2 ? value : value + shift));
  });
}

function middleOf(path: Path, axis: number): number {
  let [least, most] = [Infinity, -Infinity];
  for (let at = axis; at < path.length; at += 2) {
    least = Math.min(least, path[at]);
    most = Math.max(most, path[at]);
  }
  return (least + most) / 2;
}

/** Whether rings, as written, run along both 180° and −180°, so that they are one area that was cut there. */
export function isCutAtAntimeridian(rings: readonly Path[]): boolean {
  const sides = new Set<number>();
  for (const ring of rings) {
    for (let at = 2; at < ring.length; at += 2) {
      if (isOnAntimeridian(ring[at]) && Math.abs(ring[at] - ring[at - 2]) < 1e-6) sides.add(Math.sign(ring[at]));
    }
  }
  return sides.size === 2;
}

/** A ring's outline, less the edges that only close it along the antimeridian or a pole. */
export function outlineWithoutCuts(ring: Path): Path[] {
  const lines: Path[] = [ring.slice(0, 2)];
  const isOnCut = (at: number): boolean => isOnAntimeridian(ring[at] % 360);
  for (let at = 2; at < ring.length; at += 2) {
    const isAlongCut = isOnCut(at) && isOnCut(at - 2) && Math.abs(ring[at] - ring[at - 2]) < 1;
    const isAlongPole = Math.abs(ring[at + 1] + ring[at - 1]) > 179.99;
    if (isAlongCut || isAlongPole) lines.push([]);
    lines[lines.length - 1].push(ring[at], ring[at + 1]);
  }
  return lines.filter((line) => line.length > 2);
}
