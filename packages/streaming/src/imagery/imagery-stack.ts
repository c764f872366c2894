import type { Services } from '../frame/services';
import type { ImagerySource } from '../sources/imagery-source';
import type { ImageAtlas } from './image-atlas';
import { ImageryLayer } from './imagery-layer';

export interface StackEntry {
  source: ImagerySource;
  opacity: number;
  visible: boolean;
}

/** The layers of imagery, lowest first. A source that stays in the stack keeps its layer, and all that it has loaded. */
export class ImageryStack {
  /** Changed in place, so that all who hold it see the change. */
  readonly layers: ImageryLayer[] = [];
  /** Rises with each change. */
  revision = 0;
  readonly #atlas: ImageAtlas;
  readonly #services: Services;

  constructor(atlas: ImageAtlas, services: Services) {
    this.#atlas = atlas;
    this.#services = services;
  }

  /** A layer that others replace stays under them until they have loaded, so that the ground is never bare. */
  set(entries: readonly StackEntry[]): void {
    const { layers } = this;
    const unclaimed = new Set(layers);
    let hasNewcomer = false;
    const next = entries.map((entry) => {
      const { source } = entry;
      const opacity = entry.visible ? entry.opacity : 0;
      const layer =
        [...unclaimed].find((each) => each.source === source) ?? new ImageryLayer(source, this.#atlas, this.#services);
      hasNewcomer ||= opacity > 0 && (!unclaimed.has(layer) || layer.opacity === 0);
      unclaimed.delete(layer);
      return Object.assign(layer, { opacity, isLeaving: false });
    });
    for (const layer of unclaimed) {
      if (layer.opacity > 0 && layer.hasImages && (hasNewcomer || layer.isLeaving)) {
        layer.isLeaving = true;
        next.splice(Math.min(layers.indexOf(layer), next.length), 0, layer);
      } else {
        layer.dispose();
      }
    }
    layers.splice(0, layers.length, ...next);
    this.revision++;
  }

  /** Call when the layers that stay have nothing more to wait for. */
  dropLeaving(): void {
    const staying = this.layers.filter((layer) => !layer.isLeaving);
    for (const layer of this.layers) if (layer.isLeaving) layer.dispose();
    this.layers.splice(0, this.layers.length, ...staying);
    this.revision++;
  }
}
