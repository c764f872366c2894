import { GlobeTilesError, type Place } from '@globe-tiles/core';
import { RADIANS_PER_DEGREE } from '@globe-tiles/core/internal';
import { Matrix4, Object3D, Vector3, type Object3DEventMap } from 'three';
import type { GlobeTiles } from '../globe-tiles';
import { checkPlace, ecefFromOrigin } from '../globe/local-frame';
import { usesNodeMaterials, type Renderer } from '../gpu/renderer';
import { layerSetOf, type LayerSet, type Rider } from '../layers/layer-set';
import { keepPrecise } from './precision';

/** Where a `GeoAnchor` stands, and which way it faces. */
export interface GeoAnchorOptions extends Place {
  /** Degrees clockwise from north that −Z faces. Default: 0. */
  heading?: number;
  /** Measures `height` from the terrain, and follows it as detail arrives. Default: false. */
  clampToGround?: boolean;
}

/** The events of a `GeoAnchor`. */
export interface GeoAnchorEventMap extends Object3DEventMap {
  /** The ground under a clamped anchor has changed, and the anchor with it. It fires after the render. */
  clamp: { groundHeight: number };
}

const matrix = /* @__PURE__ */ new Matrix4();
const unusedScale = /* @__PURE__ */ new Vector3();

/**
 * An object at a place on the globe that it is in, with east +X, up +Y and north −Z. Its children hold still however
 * far off the origin is. It sets its own `position` and `quaternion`; its `scale` is yours.
 */
export class GeoAnchor extends Object3D<GeoAnchorEventMap> {
  readonly isGeoAnchor = true;

  #settings: Required<GeoAnchorOptions> = { lon: 0, lat: 0, height: 0, heading: 0, clampToGround: false };
  #set: LayerSet | undefined;
  #groundHeight: number | undefined;
  /** Made again when the settings, the ground or the globe change. */
  #ecefFromAnchor: Matrix4 | undefined;
  readonly #rider: Rider = {
    beforeRender: (renderer, hasChanged) => this.#beforeRender(renderer, hasChanged),
    onReanchor: () => this.#place(),
  };

  constructor(options: GeoAnchorOptions = { lon: 0, lat: 0 }) {
    super();
    checkPlace(options, 'GeoAnchor');
    this.set(options);
    this.addEventListener('added', () => this.#place());
    this.addEventListener('removed', () => this.#join());
  }

  get lon(): number {
    return this.#settings.lon;
  }

  set lon(lon: number) {
    this.set({ lon });
  }

  get lat(): number {
    return this.#settings.lat;
  }

  set lat(lat: number) {
    this.set({ lat });
  }

  /** Metres above the ellipsoid or, if clamped, the terrain. */
  get height(): number {
    return this.#settings.height;
  }

  set height(height: number) {
    this.set({ height });
  }

  get heading(): number {
    return this.#settings.heading;
  }

  set heading(heading: number) {
    this.set({ heading });
  }

  get clampToGround(): boolean {
    return this.#settings.clampToGround;
  }

  set clampToGround(clampToGround: boolean) {
    this.set({ clampToGround });
  }

  /** Changes several settings at once. Those left out stay as they are. */
  set(changes: Partial<GeoAnchorOptions>): this {
    const old = this.#settings;
    const { lon = old.lon, lat = old.lat, height = old.height, heading = old.heading } = changes;
    const { clampToGround = old.clampToGround } = changes;
    checkPlace({ lon, lat, height }, 'GeoAnchor');
    if (!Number.isFinite(heading)) {
      throw new GlobeTilesError('invalid-argument', `GeoAnchor needs a finite heading, but got ${heading}.`);
    }
    const hasNewFoot = lon !== old.lon || lat !== old.lat || clampToGround !== old.clampToGround;
    if (!hasNewFoot && height === old.height && heading === old.heading) return this;
    this.#settings = { lon, lat, height, heading, clampToGround };
    this.#ecefFromAnchor = undefined;
    if (hasNewFoot) this.#groundHeight = this.#readGround();
    this.#place();
    this.#set?.announcer.askForRender();
    return this;
  }

  /** Outside a globe, it is an ordinary object. */
  override updateMatrix(): void {
    const set = this.#join();
    if (!set) return super.updateMatrix();
    // Groups between it and the globe do not move it off its place.
    matrix.identity();
    for (let above = this.parent; above && above !== set.globe; above = above.parent) matrix.premultiply(above.matrix);
    matrix.invert().multiply(set.localFromEcef);
    matrix.multiply((this.#ecefFromAnchor ??= this.#frameOn(set)));
    matrix.decompose(this.position, this.quaternion, unusedScale);
    this.matrix.copy(matrix).scale(this.scale);
    this.matrixWorldNeedsUpdate = true;
  }

  override copy(source: this, recursive?: boolean): this {
    return super.copy(source, recursive).set(source.#settings);
  }

  #place(): void {
    if (!this.#join()) return;
    this.parent?.updateWorldMatrix(true, false);
    this.updateMatrix();
    this.updateWorldMatrix(false, true);
  }

  /** A group that holds the anchor can move to another parent with no event, so each update looks again. */
  #join(): LayerSet | undefined {
    let set: LayerSet | undefined;
    for (let above = this.parent; above && !set; above = above.parent) set = layerSetOf(above);
    if (set === this.#set) return set;
    this.#set?.riders.delete(this.#rider);
    set?.riders.add(this.#rider);
    this.#set = set;
    this.#groundHeight = this.#readGround();
    this.#ecefFromAnchor = undefined;
    return set;
  }

  #frameOn(set: LayerSet): Matrix4 {
    const { lon, lat, height, heading } = this.#settings;
    const place = { lon, lat, height: height + (this.#groundHeight ?? 0) };
    const turn = new Matrix4().makeRotationY(-heading * RADIANS_PER_DEGREE);
    return ecefFromOrigin((set.globe as GlobeTiles).ellipsoid, place).multiply(turn);
  }

  #readGround(): number | undefined {
    const { lon, lat, clampToGround } = this.#settings;
    return clampToGround ? (this.#set?.globe as GlobeTiles | undefined)?.heightAt(lon, lat) : undefined;
  }

  #beforeRender(renderer: Renderer, hasChanged: boolean): void {
    const set = this.#join();
    if (!set) return;
    if (usesNodeMaterials(renderer)) keepPrecise(this, set.announcer);
    const groundHeight = hasChanged ? this.#readGround() : undefined;
    if (groundHeight === undefined || groundHeight === this.#groundHeight) return;
    this.#groundHeight = groundHeight;
    this.#ecefFromAnchor = undefined;
    // This render shows the move. What the application hangs on the anchor, such as a label, needs another.
    this.#place();
    set.announcer.askForRender();
    queueMicrotask(() => this.dispatchEvent({ type: 'clamp', groundHeight }));
  }
}
