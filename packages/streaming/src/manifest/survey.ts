import { Gates, type SceneManifest, type Vec3, type View } from '@globe-tiles/core/internal';
import type { BandSettings } from './manifest-target';

/** One moment, as every tile of a manifest sees it. Views are in the manifest's own frame. */
export class Survey {
  /** Where the cameras are, and where they are about to be. */
  readonly eyes: readonly Vec3[];
  readonly gates: Gates;
  readonly queryRadius: number;

  constructor(
    readonly cameras: readonly View[],
    ahead: readonly View[],
    readonly now: number,
    readonly settings: BandSettings,
    manifest: SceneManifest,
  ) {
    const sights = [...cameras, ...ahead];
    this.eyes = sights.map(({ eye }) => eye);
    this.gates = new Gates(cameras, sights, manifest.interiorZone, settings);
    this.queryRadius = Math.max(settings.queryRadius, manifest.largestRadius);
  }
}
