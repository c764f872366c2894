import {
  DEFAULT_GEOJSON_STYLE,
  GlobeTilesError,
  MAX_STROKE_WIDTH,
  StyleTable,
  type GeoJsonFeature,
  type GeoJsonStyle,
} from '@globe-tiles/core/internal';
import type { Drawing, Style } from './geojson-painter';
import type { ReadResult } from './geojson.job';
import { refuse } from './tile-options';

/** Gives `null` to hide a feature, and `undefined` to leave it as it is. */
export type GeoJsonStyler = (feature: GeoJsonFeature) => GeoJsonStyle | null | undefined;

/** Lays the user's style over the file's own, and that over the default. */
export function styledDrawing(file: ReadResult, style: GeoJsonStyle | GeoJsonStyler | undefined): Drawing {
  let { styleNumbers } = file;
  let styles: Style[];
  if (typeof style === 'function') {
    const table = new StyleTable<Style>();
    styleNumbers = Uint32Array.from(file.features ?? [], (feature, i) =>
      table.numberOf(merged(file.styles[file.styleNumbers[i]], styleOf(feature, style))),
    );
    styles = table.styles;
    styles.forEach(checkStyle);
  } else {
    styles = file.styles.map((own) => merged(own, style));
  }
  const widest = styles.reduce((most, { strokeWidth }) => Math.max(most, strokeWidth), 0);
  return { shapes: file.shapes, styles, styleNumbers, reach: widest / 2 + 2 };
}

function styleOf(feature: GeoJsonFeature, styler: GeoJsonStyler): GeoJsonStyle | undefined {
  let style: GeoJsonStyle | null | undefined;
  try {
    style = styler(feature);
  } catch (cause) {
    throw new GlobeTilesError('invalid-argument', `The GeoJSON style function threw: ${String(cause)}`, { cause });
  }
  if (style) checkColours(style);
  return style === null ? { stroke: null, fill: null } : style;
}

function merged(own: GeoJsonStyle, given: GeoJsonStyle = {}): Style {
  const pick = <Name extends keyof Style>(name: Name): Style[Name] =>
    (given[name] !== undefined ? given[name] : (own[name] ?? DEFAULT_GEOJSON_STYLE[name])) as Style[Name];
  return {
    stroke: pick('stroke'),
    strokeWidth: pick('strokeWidth'),
    strokeOpacity: pick('strokeOpacity'),
    fill: pick('fill'),
    fillOpacity: pick('fillOpacity'),
  };
}

export function checkStyle(style: GeoJsonStyle): void {
  const limits = { strokeWidth: MAX_STROKE_WIDTH, strokeOpacity: 1, fillOpacity: 1 };
  for (const [name, most] of Object.entries(limits)) {
    const value = style[name as keyof typeof limits];
    const isSound = value === undefined || (typeof value === 'number' && value >= 0 && value <= most);
    if (!isSound) refuse(name, `a number from 0 to ${most}`, value);
  }
}

/** Asking the browser is slow enough to show on a hundred thousand features. */
let lastSound: unknown[] = [];

export function checkColours(style: GeoJsonStyle): void {
  for (const name of ['stroke', 'fill'] as const) {
    const value = style[name] ?? undefined;
    if (value === undefined || lastSound.includes(value)) continue;
    const isColour = typeof value === 'string' && (typeof CSS === 'undefined' || CSS.supports('color', value));
    if (!isColour) refuse(name, "a CSS colour such as '#ff8800', or null", value);
    lastSound = [value, ...lastSound.slice(0, 15)];
  }
}
