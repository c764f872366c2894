import type { DecodeLimits } from '../bytes/json';
import { elementAt, elementsAt, textAt, type XmlElement } from '../bytes/xml';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import type { Rectangle } from '../geodesy/coordinates';
import { statedBounds } from './bounds';
import { crsOf } from './crs';
import { chosen, creditOf, isImageFormat, listed, numberOf, readDocument } from './document';

/** What is left out is chosen from the capabilities. */
export interface WmsWish {
  layers?: readonly string[];
  crs?: string;
  format?: string;
}

/** All that is needed to ask for a map of some layers. */
export interface WmsMap {
  version: string;
  layers: readonly string[];
  crs: string;
  format: string;
  bounds?: Rectangle;
  /** The server draws nothing outside these scale denominators. */
  minScale: number;
  maxScale: number;
  /** The most pixels a side that it draws. */
  maxSize: number;
  /** Where the server takes GetMap requests. */
  endpoint?: string;
  credits: string[];
}

/** A layer, with what it inherits from those around it. */
interface Layer {
  name: string;
  /** Its own, then its ancestors'. Thousands may be listed at the top, so they are not copied down. */
  crsLists: string[][];
  box?: number[];
  minScale: number;
  maxScale: number;
  credit: string;
}

export function parseWmsCapabilities(bytes: Uint8Array, wish: WmsWish = {}, limits?: DecodeLimits): WmsMap {
  const root = readDocument('wms', bytes, limits);
  const offered = new Map<string, Layer>();
  const top: Layer = { name: '', crsLists: [], minScale: 0, maxScale: Infinity, credit: '' };
  for (const element of elementsAt(root, 'capability', 'layer')) gatherLayers(element, top, offered);
  const layers = (wish.layers ?? [undefined]).map((name) => chosen('layers', name, offered));

  const getMap = elementAt(root, 'capability', 'request', 'getmap');
  const formats = elementsAt(getMap, 'format').map(({ text }) => text);
  const box = boxAround(layers);
  const maxSizes = ['maxwidth', 'maxheight'].map((name) => numberOf(textAt(root, 'service', name)) || Infinity);
  return {
    version: root.attributes.version || (root.name === 'wms_capabilities' ? '1.3.0' : '1.1.1'),
    layers: layers.map(({ name }) => name),
    crs: wish.crs ?? crsFor(layers, box !== undefined && Math.max(-box[1], box[3]) > 85.1),
    // PNG can be clear where a layer has nothing.
    format: wish.format ?? formats.find((name) => name === 'image/png') ?? formats.find(isImageFormat) ?? 'image/png',
    bounds: box && statedBounds(box),
    minScale: Math.min(...layers.map(({ minScale }) => minScale)),
    maxScale: Math.max(...layers.map(({ maxScale }) => maxScale)),
    maxSize: Math.max(1, Math.floor(Math.min(...maxSizes))),
    endpoint: elementAt(getMap, 'dcptype', 'http', 'get', 'onlineresource')?.attributes.href,
    credits: layers.map(({ credit }) => credit),
  };
}

function gatherLayers(element: XmlElement, parent: Layer, found: Map<string, Layer>): void {
  // Before 1.1.1, one element listed them all.
  const ownCrs = [...elementsAt(element, 'crs'), ...elementsAt(element, 'srs')].flatMap(({ text }) =>
    text.split(/\s+/),
  );
  const attribution = elementAt(element, 'attribution');
  const link = elementAt(attribution, 'onlineresource')?.attributes.href;
  const layer: Layer = {
    name: textAt(element, 'name') ?? '',
    crsLists: [ownCrs.filter(Boolean), ...parent.crsLists],
    box: boxOf(element) ?? parent.box,
    minScale: numberOf(textAt(element, 'minscaledenominator')) || parent.minScale,
    maxScale: numberOf(textAt(element, 'maxscaledenominator')) || parent.maxScale,
    credit: creditOf(textAt(attribution, 'title'), link) || parent.credit,
  };
  if (layer.name) found.set(layer.name, layer);
  for (const child of elementsAt(element, 'layer')) gatherLayers(child, layer, found);
}

function boxOf(layer: XmlElement): number[] | undefined {
  const sides = ['westboundlongitude', 'southboundlatitude', 'eastboundlongitude', 'northboundlatitude'];
  const older = elementAt(layer, 'latlonboundingbox')?.attributes;
  const box = older
    ? [older.minx, older.miny, older.maxx, older.maxy].map(numberOf)
    : sides.map((side) => numberOf(textAt(layer, 'ex_geographicboundingbox', side)));
  return box.every(Number.isFinite) ? box : undefined;
}

function boxAround(layers: Layer[]): number[] | undefined {
  const boxes = layers.flatMap(({ box }) => (box ? [box] : []));
  if (boxes.length < layers.length) return undefined;
  const all = (side: number): number[] => boxes.map((box) => box[side]);
  const isAllAround = boxes.length > 1 && boxes.some(([west, , east]) => west > east);
  const [west, east] = isAllAround ? [-180, 180] : [Math.min(...all(0)), Math.max(...all(2))];
  return [west, Math.min(...all(1)), east, Math.max(...all(3))];
}

/** Mercator does not squash labels, but stops short of the poles. */
function crsFor(layers: Layer[], isPolar: boolean): string {
  const [first, ...others] = layers.map(({ crsLists }) => new Set(crsLists.flat().map((name) => name.toUpperCase())));
  const common = [...first].filter((name) => others.every((names) => names.has(name)));
  const usable = common.filter(crsOf);
  const crs = usable.find((name) => crsOf(name)?.projection === (isPolar ? 'geographic' : 'mercator')) ?? usable[0];
  if (crs) return crs;
  const cure = 'Have the server offer EPSG:3857 or EPSG:4326, or give the option crs if it draws one unlisted.';
  throw new GlobeTilesError('unsupported', `The layers' projections (${listed(common)}) are not supported. ${cure}`);
}
