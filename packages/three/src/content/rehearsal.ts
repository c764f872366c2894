import { Points } from 'three';
import { Owner } from './shared-cache';
import type { Drawable } from './part';

/**
 * three.js sends geometry to the GPU only as it draws it. So for a frame, some objects of a tile are drawn with one
 * vertex, which makes no pixel, and the others not at all. The application's own settings are put back afterwards.
 */
export class Rehearsal {
  private readonly changes = new Owner();
  private readonly visible: Set<Drawable>;

  constructor(all: Drawable[]) {
    this.visible = new Set(all.filter(({ visible }) => visible));
    for (const object of this.visible) this.change(object, { visible: false });
  }

  add(objects: Drawable[]): void {
    for (const object of objects) {
      // One vertex would be a point.
      if (object instanceof Points || !this.visible.has(object)) continue;
      this.change(object, { visible: true, frustumCulled: false });
      this.change(object.geometry.drawRange, { count: 1 });
    }
  }

  end(): void {
    this.changes.release();
  }

  private change<Target extends object>(target: Target, values: Partial<Target>): void {
    const before = Object.fromEntries(Object.keys(values).map((key) => [key, target[key as keyof Target]]));
    Object.assign(target, values);
    this.changes.onRelease(() => Object.assign(target, before));
  }
}
