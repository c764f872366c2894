/** How a line or a polygon is drawn. Colours are CSS colours, and `null` draws none. */
export interface GeoJsonStyle {
  /** A line, or a polygon's outline. Default: yellow. */
  stroke?: string | null;
  /** In pixels of the imagery, which are about those of the screen. From 0 to 64. Default: 2. */
  strokeWidth?: number;
  /** From 0 to 1. Default: 1. */
  strokeOpacity?: number;
  /** Default: a translucent yellow. */
  fill?: string | null;
  /** From 0 to 1. Default: 1. */
  fillOpacity?: number;
}

export const MAX_STROKE_WIDTH = 64;

export const DEFAULT_GEOJSON_STYLE: Required<GeoJsonStyle> = {
  stroke: '#ffcc00',
  strokeWidth: 2,
  strokeOpacity: 1,
  fill: '#ffcc004d',
  fillOpacity: 1,
};

/** What a feature's properties say in the terms of the simplestyle convention, which geojson.io writes. */
export function simpleStyleOf(properties: Record<string, unknown>): GeoJsonStyle {
  const colour = (name: string): string | undefined => {
    const value = properties[name];
    return (typeof value === 'string' && value.trim().replace(/^([\da-f]{3}){1,2}$/i, '#$&')) || undefined;
  };
  const number = (name: string, most: number): number | undefined => {
    const value = properties[name];
    const amount = typeof value === 'string' ? parseFloat(value) : value;
    return typeof amount === 'number' && amount >= 0 ? Math.min(amount, most) : undefined;
  };
  const fill = colour('fill');
  return {
    stroke: colour('stroke'),
    strokeWidth: number('stroke-width', MAX_STROKE_WIDTH),
    strokeOpacity: number('stroke-opacity', 1),
    fill,
    fillOpacity: number('fill-opacity', 1) ?? (fill ? 0.6 : undefined),
  };
}

/** Gives each different style a number. */
export class StyleTable<Style> {
  readonly styles: Style[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(style: Style): number {
    const key = JSON.stringify(style);
    const number = this.numbers.get(key) ?? this.styles.push(style) - 1;
    this.numbers.set(key, number);
    return number;
  }
}
