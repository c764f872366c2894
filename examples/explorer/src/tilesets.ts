import { TilesetLayer, type Feature, type FeatureStyle, type Place } from '@globe-tiles/three';
import { Raycaster, type Vector2 } from 'three/webgpu';
import { CITY_SITE } from './city/tileset';
import type { Explorer } from './explorer';

/** The generated city and the visitor's own tileset, on whichever globe the explorer has. */
export class Tilesets {
  readonly #explorer: Explorer;
  #layers: TilesetLayer[] = [];
  #style: FeatureStyle | undefined;

  constructor(explorer: Explorer, cityUrl: string) {
    this.#explorer = explorer;
    // The old globe disposes of its layers.
    explorer.onGlobe(() => {
      this.#layers = [];
      this.#add(new TilesetLayer(cityUrl, { at: CITY_SITE, clampToGround: true }));
    });
  }

  get isInView(): boolean {
    return this.#layers.some(({ stats }) => stats.tiles > 0);
  }

  setStyle(style: FeatureStyle | undefined): void {
    this.#style = style;
    for (const layer of this.#layers) layer.style = style;
  }

  /** Adds a tileset and flies to it. One that has local coordinates is stood at `place`, or else by the city. */
  async visit(url: string, place: Place = { ...CITY_SITE, lat: CITY_SITE.lat - 0.02 }): Promise<void> {
    const { globe, controls } = this.#explorer;
    const layer = this.#add(new TilesetLayer(url));
    const { center, radius } = await layer.getBoundingSphere();
    if (center.length() + radius < globe.ellipsoid.polarRadius / 2)
      Object.assign(layer, { at: place, clampToGround: true });
    await controls.flyTo(layer);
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
