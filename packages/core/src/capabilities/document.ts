// What the readers of TMS, WMS and WMTS descriptions share.
import { gunzipIfNeeded } from '../bytes/gzip';
import type { DecodeLimits } from '../bytes/json';
import { parseXml, type XmlElement } from '../bytes/xml';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { serviceExceptionIn } from './service-exception';

const KINDS = {
  tms: { roots: ['tilemap'], title: 'a TMS tile map', reader: 'tmsImagery()' },
  wms: { roots: ['wms_capabilities', 'wmt_ms_capabilities'], title: 'WMS capabilities', reader: 'wmsImagery()' },
  wmts: { roots: ['capabilities'], title: 'WMTS capabilities', reader: 'wmtsImagery()' },
};

/** Gives the root element, or tells a user who has pasted the wrong URL what it points at. */
export function readDocument(kind: keyof typeof KINDS, bytes: Uint8Array, limits?: DecodeLimits): XmlElement {
  const inflated = gunzipIfNeeded(bytes, limits?.maxInflatedBytes);
  const root = parseXml(inflated, limits);
  if (KINDS[kind].roots.includes(root.name)) return root;
  const other = Object.values(KINDS).find(({ roots }) => roots.includes(root.name));
  const found = other ? `${other.title}. Use ${other.reader}` : `a <${root.name.slice(0, 40)}>. Check the URL`;
  const message = `Expected ${KINDS[kind].title}, but got ${found}.`;
  throw serviceExceptionIn(inflated) ?? new GlobeTilesError(other ? 'invalid-argument' : 'invalid-data', message);
}

/** NaN for what is missing or empty. Servers in some locales write a decimal comma. */
export function numberOf(text: string | undefined): number {
  return text ? Number(text.replace(',', '.')) : NaN;
}

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, 12).map((name) => `"${name.slice(0, 80)}"`);
  return (shown.join(', ') || 'none') + (names.length > shown.length ? ` and ${names.length - shown.length} more` : '');
}

/** The item that an option names. With no name, there must be only one. */
export function chosen<Item>(option: string, name: string | undefined, items: ReadonlyMap<string, Item>): Item {
  const item = name === undefined && items.size === 1 ? [...items.values()][0] : items.get(name ?? '');
  if (item !== undefined) return item;
  const fault = name === undefined ? `Give the option ${option}` : `"${name}" is not on offer as ${option}`;
  throw new GlobeTilesError('invalid-argument', `${fault}. The server has ${listed([...items.keys()])}.`);
}

/** A format that browsers decode. */
export function isImageFormat(format: string): boolean {
  return /^(image\/)?(png|jpe?g|webp|gif|avif|vnd\.jpeg-png)/i.test(format);
}

/** A credit as HTML, in which the document's words stay words. */
export function creditOf(title: string | undefined, link?: string): string {
  const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  if (!title) return '';
  return link ? `<a href="${escaped(link)}">${escaped(title)}</a>` : escaped(title);
}
