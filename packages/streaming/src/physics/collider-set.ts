import { sitesOverlap, type ColliderShape, type Site, type Want } from './collider-shape';

/** Swaps colliders so that no ground that had one is ever bare, and none has two for longer than a swap. */
export class ColliderSet {
  /** Wants that are not met yet. */
  missing = 0;
  bytes = 0;

  private readonly live = new Map<unknown, ColliderShape>();
  /** Built, and waiting for the others that replace the same collider. */
  private waiting = new Map<unknown, ColliderShape>();

  get shapes(): Iterable<ColliderShape> {
    return this.live.values();
  }

  update(wants: readonly Want[]): void {
    const { live } = this;
    const old = new Map(live);
    const ready = new Map<unknown, ColliderShape>();
    const unmet: Site[] = [];
    for (const want of wants) {
      if (old.delete(want.key)) continue;
      const shape = this.waiting.get(want.key) ?? want.build();
      if (shape) ready.set(want.key, shape);
      else unmet.push(want.site);
    }

    // What is unmet keeps the old colliders under it, which hold back the new ones over them, which are then unmet.
    this.waiting = new Map();
    for (const site of unmet) {
      for (const [, kept] of takeOverlapping(old, site)) {
        for (const [key, shape] of takeOverlapping(ready, kept.site)) {
          this.waiting.set(key, shape);
          unmet.push(shape.site);
        }
      }
    }

    for (const [key, shape] of ready) live.set(key, shape);
    for (const key of old.keys()) live.delete(key);
    this.missing = unmet.length;
    this.bytes = 0;
    for (const shape of [...live.values(), ...this.waiting.values()]) this.bytes += shape.bytes;
  }
}

function takeOverlapping(shapes: Map<unknown, ColliderShape>, site: Site): [unknown, ColliderShape][] {
  const taken = [...shapes].filter(([, shape]) => sitesOverlap(shape.site, site));
  for (const [key] of taken) shapes.delete(key);
  return taken;
}
