import { TilesetLayer, type Feature, type FeatureStyle, type Place, type TilesetSource } from '@globe-tiles/three';
import { Raycaster, type Vector2 } from 'three/webgpu';
import { CITY_SITE } from './city/tileset';
import type { Explorer } from './explorer';

/** The generated city and the visitor's own tileset. */
export class Tilesets {
  readonly #explorer: Explorer;
  readonly #layers: TilesetLayer[] = [];
  #style: FeatureStyle | undefined;

  constructor(explorer: Explorer, cityUrl: string) {
    this.#explorer = explorer;
    this.#add(new TilesetLayer(cityUrl, { at: CITY_SITE, clampToGround: true }));
  }

  get isInView(): boolean {
    return this.#layers.some(({ stats }) => stats.tiles > 0);
  }

  setStyle(style: FeatureStyle | undefined): void {
    this.#style = style;
    for (const layer of this.#layers) layer.style = style;
  }

  /** Removes all but the city. */
  clear(): void {
    for (const layer of this.#layers.splice(1)) layer.removeFromParent().dispose();
  }

  /** Adds a tileset and flies to it. One that has local coordinates is stood at `place`, or else by the city. */
  async visit(
    source: string | TilesetSource,
    place: Place = { ...CITY_SITE, lat: CITY_SITE.lat - 0.02 },
  ): Promise<void> {
    const { globe, controls } = this.#explorer;
    const layer = this.#add(new TilesetLayer(source));
    const { center, radius } = await layer.getBoundingSphere();
    if (center.length() + radius < globe.ellipsoid.polarRadius / 2)
      Object.assign(layer, { at: place, clampToGround: true });
    // All of a tileset that wraps the planet shows only from orbit.
    if (radius < globe.ellipsoid.polarRadius) await controls.flyTo(layer);
    else await controls.flyTo({ ...place, range: 2000, pitch: -35 });
  }

  /** `pointer` runs from −1 to 1 across the canvas. */
  featureAt(pointer: Vector2): Feature | undefined {
    const raycaster = new Raycaster();
    raycaster.setFromCamera(pointer, this.#explorer.stage.camera);
    const picks = this.#layers.flatMap((layer) => layer.pick(raycaster) ?? []);
    return picks.sort((a, b) => a.hit.distance - b.hit.distance).at(0)?.feature;
  }

  #add(layer: TilesetLayer): TilesetLayer {
    layer.style = this.#style;
    this.#layers.push(layer);
    this.#explorer.globe.add(layer);
    return layer;
  }
}
