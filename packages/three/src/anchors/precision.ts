import { GlobeTilesError } from '@globe-tiles/core';
import type { Material, Mesh, Object3D } from 'three';
import type { Announcer } from '../globe/announcer';

let makePrecise: ((material: Material) => void) | undefined;
/** The globes that have asked for the nodes. Each is woken, or told of a failure, once. */
const askers = /* @__PURE__ */ new WeakSet<Announcer>();

/** For `WebGPURenderer`, which multiplies model by view in f32: at the Earth's radius, to half a metre. */
export function keepPrecise(root: Object3D, announcer: Announcer): void {
  if (makePrecise) return root.traverseVisible(treat);
  if (askers.has(announcer)) return;
  askers.add(announcer);
  import('./precise-nodes').then(
    (nodes) => {
      makePrecise = nodes.makePrecise;
      announcer.askForRender();
    },
    (cause: unknown) => {
      const message = 'GeoAnchor needs "three/tsl" under WebGPURenderer, and could not import it.';
      announcer.reportError(new GlobeTilesError('network', message, { cause }));
    },
  );
}

function treat(object: Object3D): void {
  const { material } = object as Partial<Mesh>;
  if (Array.isArray(material)) for (const each of material) makePrecise?.(each);
  else if (material) makePrecise?.(material);
}
