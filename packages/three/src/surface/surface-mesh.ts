import { GlobeTilesError, type Ellipsoid } from '@globe-tiles/core';
import type { DrawnTile } from '@globe-tiles/streaming/internal';
import { Box3, Mesh, Vector3, type Matrix4 } from 'three';
import { BoundsLines } from '../debug/bounds-lines';
import { usesNodeMaterials, type Renderer } from '../gpu/renderer';
import type { TextureDevice } from '../gpu/texture-device';
import { createGlslMaterials } from '../materials/glsl-materials';
import type { SurfaceMaterials } from '../materials/surface-materials';
import { SurfaceBatch } from './surface-batch';

export interface SurfaceMeshOptions {
  renderer: Renderer;
  device: TextureDevice;
  ellipsoid: Ellipsoid;
  onReady: () => void;
  onError: (error: GlobeTilesError) => void;
}

/** The whole surface as one mesh, for one renderer. Its own frame is ECEF, moved to an anchor near the camera. */
export class SurfaceMesh extends Mesh {
  readonly batch: SurfaceBatch;
  /** The body's box, for `Box3.setFromObject`, which cannot read these vertices. */
  readonly boundingBox = new Box3();

  private materials: SurfaceMaterials | undefined;
  private boundsLines: BoundsLines | undefined;
  private isDisposed = false;
  private readonly anchor = new Vector3();
  private readonly radii: Vector3;

  constructor({ renderer, device, ellipsoid, onReady, onError }: SurfaceMeshOptions) {
    const batch = new SurfaceBatch(device, ellipsoid);
    super(batch.geometry, []);
    this.batch = batch;
    this.name = 'GlobeTiles surface';
    this.frustumCulled = this.matrixAutoUpdate = this.visible = false;
    this.radii = new Vector3(ellipsoid.equatorialRadius, ellipsoid.equatorialRadius, ellipsoid.polarRadius);
    if (!usesNodeMaterials(renderer)) {
      this.materials = createGlslMaterials(batch.textures);
      return;
    }
    import('../materials/node-materials').then(
      ({ createNodeMaterials }) => {
        if (this.isDisposed) return;
        this.materials = createNodeMaterials(batch.textures);
        onReady();
      },
      (cause: unknown) => {
        const message =
          'The surface needs "three/webgpu" and "three/tsl" under WebGPURenderer, and could not import them.';
        onError(new GlobeTilesError('network', message, { cause }));
      },
    );
  }

  get isReady(): boolean {
    return this.materials !== undefined;
  }

  /** Call after a commit, which may have replaced the batch's buffers. */
  sync(): void {
    this.geometry = this.batch.geometry;
    this.materials?.bind(this.batch.textures);
  }

  /** Call before each render. `anchor` is in ECEF. */
  place(anchor: Vector3, localFromEcef: Matrix4, isLit: boolean): void {
    this.anchor.copy(anchor);
    this.batch.rebase(anchor);
    this.matrix.makeTranslation(anchor).premultiply(localFromEcef);
    this.updateMatrixWorld(true);
    this.boundingBox.min.copy(this.radii).negate().sub(anchor);
    this.boundingBox.max.copy(this.radii).sub(anchor);
    if (this.materials) this.material = isLit ? this.materials.lit : this.materials.unlit;
    this.visible = this.isReady;
  }

  showBounds(tiles: readonly DrawnTile[] | undefined): void {
    if (!tiles) {
      this.boundsLines?.dispose();
      this.boundsLines = undefined;
      return;
    }
    if (!this.boundsLines) this.add((this.boundsLines = new BoundsLines()));
    this.boundsLines.layers = this.layers;
    this.boundsLines.show(tiles, this.anchor);
    this.boundsLines.updateMatrixWorld(true);
  }

  /** The globe answers rays itself. */
  override raycast(): void {}

  override dispose(): void {
    this.isDisposed = true;
    this.removeFromParent();
    this.showBounds(undefined);
    this.batch.dispose();
    this.materials?.lit.dispose();
    this.materials?.unlit.dispose();
    super.dispose();
  }
}
