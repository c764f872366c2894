import {
  BufferAttribute,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  Points,
  type BufferGeometry,
  type Object3D,
} from 'three';
import { usesNodeMaterials } from '../gpu/renderer';
import { addNodesBeforeRender } from './variants';

export const POINT_CORNER = 'pointCorner';

const squares = new WeakMap<BufferGeometry, InstancedBufferGeometry>();

/**
 * `WebGPURenderer` draws points one pixel wide, so for the length of each draw this poses as a mesh with a square for
 * each point. At all other times, and under `WebGLRenderer`, it is plain `Points`.
 */
export class SizedPoints extends Points {
  private pointGeometry: BufferGeometry | undefined;

  override onBeforeRender(...draw: Parameters<Object3D['onBeforeRender']>): void {
    addNodesBeforeRender.apply(this, draw);
    const [renderer, , , , material] = draw;
    if (!usesNodeMaterials(renderer) || !(material as { vertexNode?: unknown }).vertexNode) return;
    this.pointGeometry ??= this.geometry;
    Object.assign(this, { isPoints: false, isMesh: true, geometry: squaresOf(this.pointGeometry) });
  }

  override onAfterRender(): void {
    if (this.pointGeometry) Object.assign(this, { isPoints: true, isMesh: false, geometry: this.pointGeometry });
    this.pointGeometry = undefined;
  }
}

/** It shares the points' arrays, follows their changes, and goes when they are disposed of. */
function squaresOf(points: BufferGeometry): InstancedBufferGeometry {
  const geometry = squares.get(points) ?? createSquares(points);
  for (const name in points.attributes) {
    const source = points.attributes[name] as BufferAttribute;
    let perSquare = geometry.attributes[name] as InstancedBufferAttribute | undefined;
    if (perSquare?.array !== source.array) {
      perSquare = new InstancedBufferAttribute(source.array, source.itemSize, source.normalized);
      geometry.setAttribute(name, perSquare);
    }
    perSquare.version = source.version;
  }
  return geometry;
}

function createSquares(points: BufferGeometry): InstancedBufferGeometry {
  const geometry = new InstancedBufferGeometry();
  geometry.setIndex([0, 1, 2, 2, 1, 3]);
  geometry.setAttribute(POINT_CORNER, new BufferAttribute(new Float32Array([-1, -1, 1, -1, -1, 1, 1, 1]), 2));
  geometry.instanceCount = points.attributes.position.count;
  geometry.boundingSphere = points.boundingSphere;
  squares.set(points, geometry);
  points.addEventListener('dispose', function forget() {
    points.removeEventListener('dispose', forget);
    squares.delete(points);
    geometry.dispose();
  });
  return geometry;
}
