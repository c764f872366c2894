import type { Drawable, LocalTriangles } from '@globe-tiles/streaming/internal';
import { Matrix4, Mesh, Vector3, type BufferGeometry, type InstancedMesh, type Object3D } from 'three';
import type { TileObject } from '../tileset/tile-object';

interface Copy {
  geometry: BufferGeometry;
  matrix: Matrix4;
}

/** All the triangles of a tile's file, instances included, in one mesh about the middle of that tile. */
export function contentTriangles(drawable: Drawable): LocalTriangles {
  const { content, tile } = drawable as TileObject;
  const { x, y, z } = tile.bounds.box.center;
  // Not from world matrices: a tile may be out of the scene, or pushed back as a backdrop.
  const middleFromTile = new Matrix4()
    .makeTranslation(-x, -y, -z)
    .multiply(new Matrix4().fromArray(tile.description.transform));
  const copies = [...copiesIn(content.object, middleFromTile)];
  const total = (count: (geometry: BufferGeometry) => number): number =>
    copies.reduce((sum, { geometry }) => sum + count(geometry), 0);
  const positions = new Float32Array(3 * total((geometry) => geometry.attributes.position.count));
  const indices = new Uint32Array(total(cornerCount));

  const point = new Vector3();
  let [vertices, corners] = [0, 0];
  for (const { geometry, matrix } of copies) {
    const { index, attributes } = geometry;
    const isMirrored = matrix.determinant() < 0;
    for (let corner = 0, count = cornerCount(geometry); corner < count; corner++) {
      const from = isMirrored ? corner + 2 - 2 * (corner % 3) : corner;
      indices[corners++] = vertices + (index ? index.getX(from) : from);
    }
    for (let vertex = 0; vertex < attributes.position.count; vertex++) {
      point.fromBufferAttribute(attributes.position, vertex).applyMatrix4(matrix);
      point.toArray(positions, 3 * vertices++);
    }
  }
  return { positions, indices, matrix: new Matrix4().makeTranslation(x, y, z).elements };
}

function* copiesIn(object: Object3D, fromParent: Matrix4): Iterable<Copy> {
  if (object.matrixAutoUpdate) object.updateMatrix();
  const matrix = fromParent.clone().multiply(object.matrix);
  if ('isInstancedMesh' in object) {
    const { geometry, count, instanceMatrix } = object as InstancedMesh;
    for (let instance = 0; instance < count; instance++) {
      yield { geometry, matrix: new Matrix4().fromArray(instanceMatrix.array, 16 * instance).premultiply(matrix) };
    }
  } else if (object instanceof Mesh) {
    // Not by `isMesh`, which a point cloud sets to be drawn as squares.
    yield { geometry: (object as Mesh).geometry, matrix };
  }
  for (const child of object.children) yield* copiesIn(child, matrix);
}

function cornerCount({ index, attributes }: BufferGeometry): number {
  return 3 * Math.floor((index ?? attributes.position).count / 3);
}
