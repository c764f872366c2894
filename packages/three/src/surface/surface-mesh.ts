import { GlobeTilesError, type Ellipsoid } from '@globe-tiles/core';
import type { DrawnTile } from '@globe-tiles/streaming/internal';
import { Box3, Mesh, Vector3, type Material, type Matrix4 } from 'three';
import type { BoundsLines } from '../debug/bounds-lines';
import type { CustomMaterial, Fitter, SurfaceMaterials, SurfaceTextures } from '../materials/surface-materials';
import type { TerrainMaterial } from '../materials/terrain-material';
import { SurfaceBatch } from './surface-batch';
import { importError, type SurfaceKit } from './surface-kit';

export interface SurfaceMeshOptions extends SurfaceKit {
  ellipsoid: Ellipsoid;
  onNeedsRender: () => void;
  onError: (error: GlobeTilesError) => void;
}

/** What the surface takes from its globe. */
export interface SurfaceLook {
  readonly terrainMaterial: TerrainMaterial | null;
  readonly castShadow: boolean;
  readonly receiveShadow: boolean;
}

/** The whole surface as one mesh, for one renderer. Its own frame is ECEF, moved to an anchor near the camera. */
export class SurfaceMesh extends Mesh {
  readonly batch: SurfaceBatch;
  /** The body's box, for `Box3.setFromObject`, which cannot read these vertices. */
  readonly boundingBox = new Box3();

  readonly #materials: SurfaceMaterials;
  /** Whether each part that has been asked for is still on its way. */
  readonly #imports: { fitter?: boolean; lines?: boolean } = {};
  #wasDressed = false;
  #fit: Fitter | undefined;
  #Lines: typeof BoundsLines | undefined;
  #custom: CustomMaterial | undefined;
  #customMaker: TerrainMaterial | null = null;
  readonly #listeners: Pick<SurfaceMeshOptions, 'onNeedsRender' | 'onError'>;
  #boundsLines: BoundsLines | undefined;
  #boundTextures: SurfaceTextures | undefined;
  readonly #anchor = new Vector3();
  readonly #radii: Vector3;

  constructor({ device, createMaterials, ellipsoid, onNeedsRender, onError }: SurfaceMeshOptions) {
    const batch = new SurfaceBatch(device, ellipsoid);
    super(batch.geometry, []);
    this.batch = batch;
    this.#listeners = { onNeedsRender, onError };
    this.name = 'GlobeTiles surface';
    this.frustumCulled = this.matrixAutoUpdate = this.visible = false;
    this.#radii = new Vector3(ellipsoid.equatorialRadius, ellipsoid.equatorialRadius, ellipsoid.polarRadius);
    this.#materials = createMaterials(batch.textures);
  }

  /** It has had all that its look asks for, so a globe that starts with its own material never shows another. */
  get isPresentable(): boolean {
    return this.#wasDressed;
  }

  /** It lacks nothing that its look asks for. */
  get isDressed(): boolean {
    return !this.#imports.fitter && !this.#imports.lines;
  }

  /** Call after a commit, which may have replaced the batch's buffers. */
  sync(): void {
    this.geometry = this.batch.geometry;
    const { textures } = this.batch;
    if (textures !== this.#boundTextures) this.#materials.bind((this.#boundTextures = textures));
  }

  /** Call before each render. `anchor` is in ECEF. */
  place(anchor: Vector3, localFromEcef: Matrix4): void {
    this.#anchor.copy(anchor);
    this.batch.rebase(anchor);
    this.matrix.makeTranslation(anchor).premultiply(localFromEcef);
    this.updateMatrixWorld(true);
    this.boundingBox.min.copy(this.#radii).negate().sub(anchor);
    this.boundingBox.max.copy(this.#radii).sub(anchor);
  }

  /** Call after `place`. `override` is the scene's `overrideMaterial`. */
  dress(look: SurfaceLook, isLit: boolean, override: Material | null | undefined): void {
    const materials = this.#materials;
    if (look.terrainMaterial) void this.#importOnce('fitter', async () => (this.#fit = await materials.loadFitter()));
    if (this.#fit && look.terrainMaterial !== this.#customMaker) this.#replaceCustom(this.#fit, look.terrainMaterial);
    const standIn = override ? materials.standInFor?.(override) : undefined;
    this.material = standIn ?? this.#custom?.material ?? (isLit ? materials.lit : materials.unlit);
    this.customDepthMaterial = materials.depth;
    this.customDistanceMaterial = materials.distance;
    this.castShadow = look.castShadow;
    this.receiveShadow = look.receiveShadow;
    this.visible = this.#wasDressed ||= this.isDressed;
    if (this.#custom?.inputs?.update(this.#anchor)) this.#listeners.onNeedsRender();
  }

  showBounds(tiles: readonly DrawnTile[] | undefined): void {
    if (!tiles) {
      this.#boundsLines?.dispose();
      this.#boundsLines = undefined;
      return;
    }
    void this.#importOnce('lines', async () => (this.#Lines = (await import('../debug/bounds-lines')).BoundsLines));
    if (!this.#Lines) return;
    if (!this.#boundsLines) this.add((this.#boundsLines = new this.#Lines()));
    this.#boundsLines.layers = this.layers;
    this.#boundsLines.show(tiles, this.#anchor);
    this.#boundsLines.updateMatrixWorld(true);
  }

  /** The globe answers rays itself. */
  override raycast(): void {}

  override dispose(): void {
    this.removeFromParent();
    this.showBounds(undefined);
    this.batch.dispose();
    this.#custom?.material.dispose();
    this.#materials.dispose();
    super.dispose();
  }

  async #importOnce(part: 'fitter' | 'lines', load: () => Promise<unknown>): Promise<void> {
    if (part in this.#imports) return;
    this.#imports[part] = true;
    try {
      await load();
    } catch (cause) {
      this.#listeners.onError(importError(cause));
    }
    this.#imports[part] = false;
    this.#listeners.onNeedsRender();
  }

  /** A material that cannot be made is reported once, and the standard one draws in its place. */
  #replaceCustom(fit: Fitter, make: TerrainMaterial | null): void {
    this.#custom?.material.dispose();
    this.#custom = undefined;
    this.#customMaker = make;
    try {
      if (make) this.#custom = fit(make);
    } catch (error) {
      if (!(error instanceof GlobeTilesError)) throw error;
      this.#listeners.onError(error);
    }
    this.batch.useGround(this.#custom?.inputs?.table);
  }
}
