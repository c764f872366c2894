import { manifestBytes, type SceneManifest } from '@globe-tiles/core/internal';
import type { Services } from '../frame/services';
import { Lifetime } from '../scheduling/lifetime';
import { Priority } from '../scheduling/load';
import type { LocatedTileset } from '../tileset/locate-tileset';
import { FormCosts } from './form-costs';
import type { FormLoad } from './form-load';
import type { BandSettings, FormKind, ManifestTarget, Payload } from './manifest-target';
import { Teardowns } from './teardowns';

/** What the loads of one manifest share, and all that they hold. */
export class FormStore {
  readonly costs = new FormCosts();
  readonly lifetime = new Lifetime();
  readonly teardowns: Teardowns;
  readonly manifestBytes: number;
  /** Those with a payload, taken in or not. */
  readonly holders = new Set<FormLoad>();
  /** Of the forms that are in use. The others are in the globe's cache, which counts and evicts them. */
  heldBytes = 0;
  /** Forms whose textures are changing in detail. */
  shedding = 0;
  /** Few payloads have a copyright, and until one has, no frame need look for any. */
  hasCopyrights = false;

  private readonly lanes: Record<FormKind, Set<FormLoad>> = { full: new Set(), lod: new Set(), hlod: new Set() };
  private knownSharedBytes = 0;

  constructor(
    readonly manifest: SceneManifest,
    readonly located: LocatedTileset,
    readonly services: Services,
    readonly target: ManifestTarget,
    public settings: BandSettings,
  ) {
    this.manifestBytes = manifestBytes(manifest);
    this.teardowns = new Teardowns(services.clock, (payload) => this.free(payload));
  }

  get ownBytes(): number {
    return this.heldBytes + this.teardowns.bytes + this.target.sharedBytes;
  }

  get gpuBytes(): number {
    let bytes = this.teardowns.gpuBytes + this.target.sharedGpuBytes;
    for (const { payload } of this.holders) bytes += payload?.gpuBytes ?? 0;
    return bytes;
  }

  /** How many more loads of a kind may run. Prefetching leaves half of them to what is on screen. */
  roomIn(kind: FormKind, priority: number): number {
    const lane = this.lanes[kind];
    for (const load of lane) if (load.state !== 'running') lane.delete(load);
    const cap = Math.floor(this.settings.maxLoads) * (kind === 'full' ? 1 : 2);
    return (priority < Priority.destination ? Math.ceil(cap / 2) : cap) - lane.size;
  }

  noteStart(load: FormLoad): void {
    this.lanes[load.kind].add(load);
  }

  /** What the target has come to share since this was last asked. It counts toward the form that brought it. */
  takeNewSharedBytes(): number {
    const grown = this.target.sharedBytes - this.knownSharedBytes;
    this.knownSharedBytes += grown;
    return Math.max(0, grown);
  }

  free(payload: Payload): void {
    const shared = this.target.sharedBytes;
    payload.dispose();
    this.knownSharedBytes -= shared - this.target.sharedBytes;
  }

  dispose(): void {
    this.lifetime.end();
    for (const load of this.holders) load.drop();
    this.teardowns.hurry(0);
  }
}
