import { RADIANS_PER_DEGREE, vec3, type Rectangle, type Vec3 } from '../geodesy/coordinates';
import { eastNorthUp } from '../geodesy/east-north-up';
import type { Radii } from '../geodesy/ellipsoid';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { HEIGHT, metresPerStep, NORMAL, U, V, VERTEX_STRIDE, type Surface } from './terrain-mesh';

const OCT_HALF = 65535 / 2;

/** Stores a direction of any length in the vertex that starts at `at`. */
export function writeNormal(vertices: Uint16Array, at: number, x: number, y: number, z: number): void {
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z) || 1;
  const first = z >= 0 ? x / size : (1 - Math.abs(y / size)) * (x < 0 ? -1 : 1);
  const second = z >= 0 ? y / size : (1 - Math.abs(x / size)) * (y < 0 ? -1 : 1);
  vertices[at + NORMAL] = Math.round((first + 1) * OCT_HALF);
  vertices[at + NORMAL + 1] = Math.round((second + 1) * OCT_HALF);
}

export function readNormal(vertices: Uint16Array, at: number, target: Vec3 = vec3()): Vec3 {
  let x = vertices[at + NORMAL] / OCT_HALF - 1;
  let y = vertices[at + NORMAL + 1] / OCT_HALF - 1;
  const z = 1 - Math.abs(x) - Math.abs(y);
  if (z < 0) {
    x += x < 0 ? -z : z;
    y += y < 0 ? -z : z;
  }
  const length = Math.sqrt(x * x + y * y + z * z);
  target.x = x / length;
  target.y = y / length;
  target.z = z / length;
  return target;
}

/**
 * Gives each vertex the mean slope of its triangles, tilted from its own up. Working in the flat tile keeps the
 * body's curve out of the mean, so level ground has exact normals even at a tile's border.
 * @param facing Three numbers for each vertex: its normal in steps of u, v and height, if that is known better.
 */
export function computeNormals(
  surface: Surface,
  ellipsoid: Radii,
  rectangle: Rectangle,
  facing: Float64Array = sumTriangleNormals(surface),
): void {
  const { vertices } = surface;
  const lonStep = (rectangle.east - rectangle.west) / QUANTIZED_MAX;
  const latStep = (rectangle.north - rectangle.south) / QUANTIZED_MAX;
  const risePerDegree = metresPerStep(surface) / (ellipsoid.equatorialRadius * RADIANS_PER_DEGREE);
  const place = { lon: 0, lat: 0 };
  const frame = eastNorthUp(place);
  const { east, north, up } = frame;
  for (let at = 0, sum = 0; at < vertices.length; at += VERTEX_STRIDE, sum += 3) {
    place.lon = rectangle.west + vertices[at + U] * lonStep;
    place.lat = rectangle.south + vertices[at + V] * latStep;
    eastNorthUp(place, frame);
    const area = facing[sum + 2];
    const cosLat = north.z;
    // At a pole there is no east to slope toward.
    const eastward = area > 0 && cosLat > 1e-9 ? ((facing[sum] / area) * risePerDegree) / (lonStep * cosLat) : 0;
    const northward = area > 0 ? ((facing[sum + 1] / area) * risePerDegree) / latStep : 0;
    writeNormal(
      vertices,
      at,
      up.x + eastward * east.x + northward * north.x,
      up.y + eastward * east.y + northward * north.y,
      up.z + northward * north.z,
    );
  }
}

function sumTriangleNormals({ vertices, indices }: Surface): Float64Array {
  const sums = new Float64Array((vertices.length / VERTEX_STRIDE) * 3);
  for (let at = 0; at < indices.length; at += 3) {
    const a = indices[at] * VERTEX_STRIDE;
    const b = indices[at + 1] * VERTEX_STRIDE;
    const c = indices[at + 2] * VERTEX_STRIDE;
    const uB = vertices[b + U] - vertices[a + U];
    const vB = vertices[b + V] - vertices[a + V];
    const hB = vertices[b + HEIGHT] - vertices[a + HEIGHT];
    const uC = vertices[c + U] - vertices[a + U];
    const vC = vertices[c + V] - vertices[a + V];
    const hC = vertices[c + HEIGHT] - vertices[a + HEIGHT];
    for (let corner = at; corner < at + 3; corner++) {
      const sum = indices[corner] * 3;
      sums[sum] += vB * hC - hB * vC;
      sums[sum + 1] += hB * uC - uB * hC;
      sums[sum + 2] += uB * vC - vB * uC;
    }
  }
  return sums;
}
