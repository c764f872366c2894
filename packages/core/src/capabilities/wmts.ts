import type { DecodeLimits } from '../bytes/json';
import { elementAt, elementsAt, textAt, type XmlElement } from '../bytes/xml';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import type { Rectangle } from '../geodesy/coordinates';
import { statedBounds } from './bounds';
import { chosen, creditOf, isImageFormat, listed, numberOf, readDocument } from './document';
import { fitMatrixSet, type WmtsGrid } from './wmts-grid';

/** What is left out is chosen from the capabilities. */
export interface WmtsWish {
  layer?: string;
  style?: string;
  format?: string;
  tileMatrixSet?: string;
  dimensions?: Readonly<Record<string, string | number>>;
}

/** All that is needed to ask for one layer's tiles. */
export interface WmtsLayer extends WmtsGrid {
  layer: string;
  style: string;
  format: string;
  tileMatrixSet: string;
  dimensions: Record<string, string | number>;
  bounds: Rectangle | undefined;
  /** REST templates, as written. If there are none, tiles are asked for by key and value. */
  templates: string[];
  /** Where the server takes keys and values. */
  endpoint: string | undefined;
  attribution: string;
}

export function parseWmtsCapabilities(bytes: Uint8Array, wish: WmtsWish = {}, limits?: DecodeLimits): WmtsLayer {
  const root = readDocument('wmts', bytes, limits);
  const layer = chosen('layer', wish.layer, byIdentifier(elementsAt(root, 'contents', 'layer')));
  const resources = elementsAt(layer, 'resourceurl')
    .map(({ attributes }) => attributes)
    .filter(({ resourcetype }) => resourcetype?.toLowerCase() === 'tile');
  const formats = [...resources.map(({ format }) => format), ...elementsAt(layer, 'format').map(({ text }) => text)];
  const format = formatOf([...new Set(formats.filter((name) => name !== undefined))], wish.format);
  const corners = ['lowercorner', 'uppercorner'].map((name) => textAt(layer, 'wgs84boundingbox', name) ?? '');
  return {
    ...gridOf(root, layer, wish.tileMatrixSet),
    layer: textAt(layer, 'identifier') ?? '',
    style: styleOf(layer, wish.style),
    format,
    dimensions: dimensionsOf(layer, wish.dimensions ?? {}),
    bounds: statedBounds(corners.join(' ').split(/\s+/).map(numberOf)),
    templates: resources.flatMap(({ format: own = format, template }) =>
      own === format && template ? [template] : [],
    ),
    endpoint: endpointOf(root),
    attribution: creditOf(
      textAt(root, 'serviceprovider', 'providername'),
      elementAt(root, 'serviceprovider', 'providersite')?.attributes.href,
    ),
  };
}

function byIdentifier(elements: XmlElement[]): Map<string, XmlElement> {
  return new Map(elements.map((element) => [textAt(element, 'identifier') ?? '', element]));
}

function formatOf(offered: string[], wanted: string | undefined): string {
  if (wanted !== undefined) return chosen('format', wanted, new Map(offered.map((name) => [name, name])));
  const format = offered.length === 0 ? 'image/png' : offered.find(isImageFormat);
  if (format) return format;
  const message = `The layer comes only as ${listed(offered)}. Use one with PNG, JPEG or WebP tiles.`;
  throw new GlobeTilesError('unsupported', message);
}

function styleOf(layer: XmlElement, wanted: string | undefined): string {
  const styles = elementsAt(layer, 'style');
  if (styles.length === 0) return wanted ?? 'default';
  const usual = styles.find(({ attributes }) => /^(true|1)$/i.test(attributes.isdefault ?? '')) ?? styles[0];
  return textAt(wanted === undefined ? usual : chosen('style', wanted, byIdentifier(styles)), 'identifier') ?? '';
}

/** The first set that fits. Mercator is preferred, since it does not squash labels. */
function gridOf(root: XmlElement, layer: XmlElement, wanted: string | undefined): WmtsGrid & { tileMatrixSet: string } {
  const sets = byIdentifier(elementsAt(root, 'contents', 'tilematrixset'));
  const links = new Map(elementsAt(layer, 'tilematrixsetlink').map((to) => [textAt(to, 'tilematrixset') ?? '', to]));
  const grids: (WmtsGrid & { tileMatrixSet: string })[] = [];
  const faults: string[] = [];
  for (const link of wanted === undefined ? links.values() : [chosen('tileMatrixSet', wanted, links)]) {
    const name = textAt(link, 'tilematrixset') ?? '';
    const set = sets.get(name);
    const fit = set ? fitMatrixSet(set, elementsAt(link, 'tilematrixsetlimits', 'tilematrixlimits')) : 'is not defined';
    if (typeof fit === 'string') faults.push(`"${name}" ${fit}`);
    else grids.push({ ...fit, tileMatrixSet: name });
  }
  const best = grids.find(({ projection }) => projection === 'mercator') ?? grids[0];
  if (best) return best;
  const cure = 'Use the standard grid of EPSG:3857 or EPSG:4326, or wmsImagery() if the server has WMS.';
  const found = faults.slice(0, 6).join('; ') || 'it has none';
  throw new GlobeTilesError('unsupported', `The layer's tile matrix set is not supported: ${found}. ${cure}`);
}

function dimensionsOf(layer: XmlElement, wanted: NonNullable<WmtsWish['dimensions']>): WmtsLayer['dimensions'] {
  const given = new Map(Object.entries(wanted).map(([name, value]) => [name.toLowerCase(), value]));
  const offered = byIdentifier(elementsAt(layer, 'dimension'));
  const names = [...offered.keys()];
  for (const name of Object.keys(wanted)) {
    if (!names.some((own) => own.toLowerCase() === name.toLowerCase())) chosen('a dimension', name, offered);
  }
  return Object.fromEntries(
    [...offered].map(([name, dimension]) => {
      // A value may be an interval, "start/end/step".
      const usual = textAt(dimension, 'default') ?? textAt(dimension, 'value')?.split('/')[0] ?? 'default';
      return [name, given.get(name.toLowerCase()) ?? usual];
    }),
  );
}

function endpointOf(root: XmlElement): string | undefined {
  const operations = elementsAt(root, 'operationsmetadata', 'operation');
  const getTile = operations.find(({ attributes }) => attributes.name === 'GetTile');
  return elementsAt(getTile, 'dcp', 'http', 'get').find((get) => {
    const encodings = elementsAt(get, 'constraint', 'allowedvalues', 'value');
    return encodings.length === 0 || encodings.some(({ text }) => text.toUpperCase() === 'KVP');
  })?.attributes.href;
}
