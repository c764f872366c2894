// Reads baked geographic tiles by brute force, independently of the library's own height queries.

const metresOf = ({ minHeight, maxHeight, height }, i) => minHeight + (height[i] / 32767) * (maxHeight - minHeight);

/** The tile that holds a place, and the place's position in it from 0 to 1. */
export function locate(level, lon, lat) {
  const [column, row] = [lon + 180, lat + 90].map((degrees) => (degrees / 180) * 2 ** level);
  return { x: Math.floor(column), y: Math.floor(row), across: column % 1, up: row % 1 };
}

export function heightIn(mesh, { across, up }) {
  const { u, v, indices } = mesh;
  const [pointU, pointV] = [across * 32767, up * 32767];
  const areaTo = (a, b) => (u[a] - pointU) * (v[b] - pointV) - (u[b] - pointU) * (v[a] - pointV);
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = indices.subarray(i, i + 3);
    const [ofA, ofB, ofC] = [areaTo(b, c), areaTo(c, a), areaTo(a, b)];
    if (ofA < 0 || ofB < 0 || ofC < 0) continue;
    return (ofA * metresOf(mesh, a) + ofB * metresOf(mesh, b) + ofC * metresOf(mesh, c)) / (ofA + ofB + ofC);
  }
  throw new Error('No triangle covers the place.');
}

/** Position along the edge, and height to the millimetre, of each vertex on one side. */
export function edgeProfile(mesh, side) {
  const along = side === 'west' || side === 'east' ? mesh.v : mesh.u;
  return Array.from(mesh.edges[side], (i) => [along[i], Math.round(1000 * metresOf(mesh, i)) / 1000 + 0]);
}

/** The share of the tile that counter-clockwise triangles cover; more than 1 if any overlap. */
export function coveredShare({ u, v, indices }) {
  let twiceArea = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = indices.subarray(i, i + 3);
    twiceArea += Math.max(0, (u[b] - u[a]) * (v[c] - v[a]) - (u[c] - u[a]) * (v[b] - v[a]));
  }
  return twiceArea / (2 * 32767 ** 2);
}
