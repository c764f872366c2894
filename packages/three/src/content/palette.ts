import type { FeatureSet } from '@globe-tiles/core/internal';
import { Color, type ColorRepresentation } from 'three';
import { propertiesOf } from './feature-source';
import type { Feature, FeatureStyle } from './tile-content';

export interface Look {
  color: Color | undefined;
  show: boolean;
}

const UNCHANGED: Look = { color: undefined, show: true };
/** A style with more colours than this is a gradient, and its colours seldom come twice. */
const MAX_REMEMBERED_COLORS = 1024;

/** One use of a style on one tile. It asks once about a feature, however many vertices and primitives that has. */
export class Palette {
  private readonly looks = new Map<object, Map<number, Look>>();
  private readonly colors = new Map<ColorRepresentation, Color>();

  constructor(private readonly style: FeatureStyle) {}

  lookOfId(set: FeatureSet, id: number | undefined): Look {
    if (id === undefined) return UNCHANGED;
    let known = this.looks.get(set.table ?? set);
    if (!known) this.looks.set(set.table ?? set, (known = new Map<number, Look>()));
    let look = known.get(id);
    if (!look) known.set(id, (look = this.lookOf({ id, properties: propertiesOf(set, id) })));
    return look;
  }

  lookOf(feature: Feature): Look {
    const { color, show } = this.style(feature) ?? {};
    return { color: color === undefined || color === null ? undefined : this.colorOf(color), show: show !== false };
  }

  private colorOf(value: ColorRepresentation): Color {
    // A style may return the same `Color` each time, with other values in it.
    if (typeof value === 'object') return new Color(value);
    const color = this.colors.get(value) ?? new Color(value);
    if (this.colors.size < MAX_REMEMBERED_COLORS) this.colors.set(value, color);
    return color;
  }
}
