import { vec3, type Rectangle, type Vec3 } from '../geodesy/coordinates';
import { eastNorthUp } from '../geodesy/east-north-up';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { HEIGHT, metresPerStep, U, V, VERTEX_STRIDE, type TerrainMesh } from './terrain-mesh';

/** A mesh, and where on which body it lies. */
export interface MeshOnBody {
  mesh: TerrainMesh;
  rectangle: Rectangle;
  ellipsoid: Ellipsoid;
}

/** The vertices of a surface, as metres east, up and south of its middle. */
export interface LocalSurface {
  positions: Float32Array;
  /** In ECEF. */
  center: Vec3;
  axes: [Vec3, Vec3, Vec3];
}

const place = { lon: 0, lat: 0, height: 0 };

/** The ECEF position of one vertex. */
export function vertexPosition({ mesh, rectangle, ellipsoid }: MeshOnBody, vertex: number, target: Vec3): Vec3 {
  const { vertices } = mesh;
  const at = vertex * VERTEX_STRIDE;
  place.lon = rectangle.west + ((rectangle.east - rectangle.west) * vertices[at + U]) / QUANTIZED_MAX;
  place.lat = rectangle.south + ((rectangle.north - rectangle.south) * vertices[at + V]) / QUANTIZED_MAX;
  place.height = mesh.minHeight + vertices[at + HEIGHT] * metresPerStep(mesh);
  return ellipsoid.geodeticToEcef(place, target);
}

/** Skirts are left out. */
export function localSurface(placed: MeshOnBody): LocalSurface {
  const { mesh, rectangle, ellipsoid } = placed;
  const middle = {
    lon: (rectangle.west + rectangle.east) / 2,
    lat: (rectangle.south + rectangle.north) / 2,
    height: (mesh.minHeight + mesh.maxHeight) / 2,
  };
  const center = ellipsoid.geodeticToEcef(middle);
  const { east, north, up } = eastNorthUp(middle);
  const south = vec3(-north.x, -north.y, -north.z);
  const positions = new Float32Array(3 * mesh.surfaceVertexCount);
  const point = vec3();
  for (let vertex = 0; vertex < mesh.surfaceVertexCount; vertex++) {
    vertexPosition(placed, vertex, point);
    const x = point.x - center.x;
    const y = point.y - center.y;
    const z = point.z - center.z;
    positions[3 * vertex] = x * east.x + y * east.y + z * east.z;
    positions[3 * vertex + 1] = x * up.x + y * up.y + z * up.z;
    positions[3 * vertex + 2] = x * south.x + y * south.y + z * south.z;
  }
  return { positions, center, axes: [east, up, south] };
}
