import type { Vec3 } from '@globe-tiles/core';
import { Group, Matrix4, Raycaster, Vector3, type Color, type Intersection, type Object3D } from 'three';
import type { TileContent } from '../content/tile-content';

/** One file of a layer, as three.js objects. */
export abstract class ContentObject {
  readonly holder = new Group();

  /** What the content has been told. */
  private readonly look = { tint: undefined as Color | undefined, castShadow: false, receiveShadow: false, layers: 1 };

  constructor(
    readonly content: TileContent,
    readonly url: string,
  ) {
    this.holder.matrixAutoUpdate = false;
    this.holder.add(content.object);
  }

  get bytes(): number {
    return this.content.bytes;
  }

  get gpuBytes(): number {
    return this.content.gpuBytes;
  }

  get triangles(): number {
    return this.content.triangles;
  }

  get points(): number {
    return this.content.points;
  }

  get copyright(): readonly string[] {
    return this.content.copyright;
  }

  /** Brings the content up to date with its layer. */
  abstract followLayer(): void;

  intersect(raycaster: Raycaster): Intersection[] {
    return raycaster.intersectObject(this.holder, true);
  }

  distanceAlong(origin: Vec3, direction: Vec3): number {
    const { holder } = this;
    const raycaster = new Raycaster(new Vector3().copy(origin), new Vector3().copy(direction));
    raycaster.layers.enableAll();
    holder.updateMatrixWorld(true);
    // Out of the scene graph, an object's world is its tree's frame.
    const worldFromTree = holder.parent?.matrixWorld ?? new Matrix4();
    raycaster.ray.applyMatrix4(worldFromTree);
    const hit = this.intersect(raycaster).at(0);
    return hit ? hit.point.clone().applyMatrix4(worldFromTree.clone().invert()).distanceTo(origin) : Infinity;
  }

  protected attachTo(root: Object3D): void {
    if (this.holder.parent) return;
    root.add(this.holder);
    // The renderer has already updated the scene's matrices by the time that tiles are chosen.
    this.holder.updateMatrixWorld(true);
  }

  /** Passes on only what has changed, so that what a load hook sets on a mesh stays. */
  protected takeLook(layer: Object3D, isLit: boolean, tint: Color | undefined): void {
    const { look, content } = this;
    content.setLit(isLit);
    if (look.tint !== tint) content.setTint((look.tint = tint));
    for (const flag of ['castShadow', 'receiveShadow'] as const) {
      if (look[flag] === layer[flag]) continue;
      look[flag] = layer[flag];
      content.object.traverse((object) => (object[flag] = layer[flag]));
    }
    if (look.layers === layer.layers.mask) return;
    look.layers = layer.layers.mask;
    content.object.traverse((object) => (object.layers.mask = layer.layers.mask));
  }
}
