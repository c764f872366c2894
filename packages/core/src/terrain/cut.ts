import { clamp, shareOf, vec3, type Rectangle } from '../geodesy/coordinates';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { readNormal, writeNormal } from './normals';
import { withSkirts } from './skirts';
import {
  createIndices,
  HEIGHT,
  metresPerStep,
  U,
  V,
  VERTEX_STRIDE,
  type HeightRange,
  type TerrainMesh,
} from './terrain-mesh';
import { cutWaterMask } from './water-mask';

/** u and v in the child's terms, height in metres, and a normal. */
type Point = [u: number, v: number, height: number, x: number, y: number, z: number];

const PAST = 16;

export interface Cut {
  /** The ground that the source mesh covers. */
  from: Rectangle;
  /** The part of it to cut out. */
  to: Rectangle;
  /** Heights are held within this range, if it is given. */
  limits?: HeightRange;
}

/** Makes a descendant's mesh out of its ancestor's triangles, clipped to its borders. */
export function cutMesh(source: TerrainMesh, { from, to, limits }: Cut): TerrainMesh {
  const { vertices, indices } = source;
  const window = shareOf(from, to);
  const [west, east] = inSteps(window.west, window.east);
  const [south, north] = inSteps(window.south, window.north);
  const step = metresPerStep(source);
  const normal = vec3();

  function pointAt(at: number): Point {
    readNormal(vertices, at, normal);
    const u = ((vertices[at + U] - west) / (east - west)) * QUANTIZED_MAX;
    const v = ((vertices[at + V] - south) / (north - south)) * QUANTIZED_MAX;
    return [u, v, source.minHeight + vertices[at + HEIGHT] * step, normal.x, normal.y, normal.z];
  }

  // A bit for each border that a vertex lies on or past, and a fifth if it is past any.
  const outside = new Uint8Array(source.surfaceVertexCount);
  for (let vertex = 0; vertex < outside.length; vertex++) {
    const u = vertices[vertex * VERTEX_STRIDE + U];
    const v = vertices[vertex * VERTEX_STRIDE + V];
    const past = u < west || u > east || v < south || v > north ? PAST : 0;
    outside[vertex] = (u <= west ? 1 : u >= east ? 2 : 0) | (v <= south ? 4 : v >= north ? 8 : 0) | past;
  }

  const builder = new MeshBuilder();
  const kept = new Int32Array(source.surfaceVertexCount).fill(-1);
  const keep = (vertex: number): number =>
    kept[vertex] >= 0 ? kept[vertex] : (kept[vertex] = builder.add(pointAt(vertex * VERTEX_STRIDE)));
  for (let at = 0; at < source.surfaceIndexCount; at += 3) {
    const a = indices[at];
    const b = indices[at + 1];
    const c = indices[at + 2];
    if (outside[a] & outside[b] & outside[c] & ~PAST) continue;
    if ((outside[a] | outside[b] | outside[c]) & PAST) {
      const fan = clipToTile([a, b, c].map((vertex) => pointAt(vertex * VERTEX_STRIDE))).map((p) => builder.add(p));
      for (let corner = 2; corner < fan.length; corner++) builder.connect(fan[0], fan[corner - 1], fan[corner]);
    } else {
      builder.connect(keep(a), keep(b), keep(c));
    }
  }
  return builder.finish(limits, source.waterMask && cutWaterMask(source.waterMask, window));
}

/** In a child that spans fewer steps than this, half a step is wide enough to draw. */
const WIDE_SPAN = 1000;

/**
 * A tile's middle lies between two steps, so a line of vertices there misses it by half a step. Cutting exactly would
 * leave slivers too thin for a rasteriser to tell their facing, which show as pinholes.
 */
function inSteps(start: number, end: number): [number, number] {
  const exact: [number, number] = [start * QUANTIZED_MAX, end * QUANTIZED_MAX];
  // The nudge makes both neighbours round a half the same way.
  return exact[1] - exact[0] < WIDE_SPAN ? exact : [Math.round(exact[0] + 1e-6), Math.round(exact[1] + 1e-6)];
}

function clipToTile(triangle: Point[]): Point[] {
  const eastOfWest = clip(triangle, U, 0, 1);
  const betweenSides = clip(eastOfWest, U, QUANTIZED_MAX, -1);
  return clip(clip(betweenSides, V, 0, 1), V, QUANTIZED_MAX, -1);
}

function clip(polygon: Point[], axis: number, border: number, inward: number): Point[] {
  const clipped: Point[] = [];
  polygon.forEach((point, index) => {
    const next = polygon[(index + 1) % polygon.length];
    const isInside = (point[axis] - border) * inward >= 0;
    if (isInside) clipped.push(point);
    if (isInside === (next[axis] - border) * inward >= 0) return;
    // Always from the inside out, so that both triangles on an edge round the crossing alike.
    const [inner, outer] = isInside ? [point, next] : [next, point];
    const share = (border - inner[axis]) / (outer[axis] - inner[axis]);
    clipped.push(inner.map((value, part) => value + (outer[part] - value) * share) as Point);
  });
  return clipped;
}

/** Collects triangles, merging the points that round to one place. */
class MeshBuilder {
  readonly #points: Point[] = [];
  readonly #numbers = new Map<number, number>();
  readonly #indices: number[] = [];

  add(point: Point): number {
    const key = Math.round(point[U]) * (QUANTIZED_MAX + 1) + Math.round(point[V]);
    let number = this.#numbers.get(key);
    if (number === undefined) this.#numbers.set(key, (number = this.#points.push(point) - 1));
    return number;
  }

  connect(a: number, b: number, c: number): void {
    if (a !== b && b !== c && c !== a) this.#indices.push(a, b, c);
  }

  finish(limits: HeightRange | undefined, waterMask: Uint8Array | undefined): TerrainMesh {
    const points = this.#points;
    let minHeight = points.length > 0 ? Infinity : 0;
    let maxHeight = -minHeight;
    for (const point of points) {
      if (limits) point[HEIGHT] = clamp(point[HEIGHT], limits.minHeight, limits.maxHeight);
      minHeight = Math.min(minHeight, point[HEIGHT]);
      maxHeight = Math.max(maxHeight, point[HEIGHT]);
    }
    const step = metresPerStep({ minHeight, maxHeight }) || 1;
    const vertices = new Uint16Array(points.length * VERTEX_STRIDE);
    points.forEach(([u, v, height, x, y, z], vertex) => {
      const at = vertex * VERTEX_STRIDE;
      vertices[at + U] = Math.round(u);
      vertices[at + V] = Math.round(v);
      vertices[at + HEIGHT] = Math.round((height - minHeight) / step);
      writeNormal(vertices, at, x, y, z);
    });
    const indices = createIndices(points.length, this.#indices.length);
    indices.set(this.#indices);
    return withSkirts({ vertices, indices, minHeight, maxHeight, waterMask });
  }
}
