import type { DecodeLimits } from '../bytes/json';
import { Allowance, invalid } from './checks';
import type { NumberArray } from './components';
import type { Pixels } from './png';

export interface FileNeed {
  /** Relative to the tile. */
  uri: string;
  /** Other tiles are likely to need it too. */
  isShared: boolean;
}

export interface DracoNeed {
  draco: Uint8Array<ArrayBuffer>;
  /** Draco's id for each attribute, and the name of the typed array to put it in. */
  ids: Record<string, number>;
  types: Record<string, string>;
}

/** Something that the decoder cannot get for itself. The caller gets it, and decodes again. */
export type Need = (FileNeed | DracoNeed) & { key: string };
export type DracoArrays = Record<string, NumberArray>;
export type Supplies = Map<string, Uint8Array | DracoArrays>;

export interface MeshoptView {
  count: number;
  stride: number;
  mode: string;
  filter: string | undefined;
}

/** Decoders that need a platform. */
export interface Codecs {
  meshopt(source: Uint8Array, view: MeshoptView): Promise<Uint8Array>;
  /** For images that are not plain PNGs. */
  pixels(image: Uint8Array, allowance: Allowance): Promise<Pixels>;
}

/** The state of one attempt at decoding a file. */
export class Decoding {
  readonly needs: Need[] = [];
  readonly allowance: Allowance;
  private dracoCount = 0;

  constructor(
    private readonly supplies: Supplies,
    readonly codecs: Codecs,
    readonly limits: Required<DecodeLimits>,
  ) {
    this.allowance = new Allowance(limits.maxInflatedBytes);
  }

  /** The bytes at a URI, or `undefined` if they have to be asked for. */
  file(uri: string, isShared: boolean): Uint8Array | undefined {
    if (isDataUri(uri)) return readDataUri(uri);
    return this.supplied({ key: `file ${uri}`, uri, isShared }) as Uint8Array | undefined;
  }

  draco(need: DracoNeed): DracoArrays | undefined {
    return this.supplied({ key: `draco ${this.dracoCount++}`, ...need }) as DracoArrays | undefined;
  }

  private supplied(need: Need): unknown {
    const supply = this.supplies.get(need.key);
    if (!supply && !this.needs.some(({ key }) => key === need.key)) this.needs.push(need);
    return supply;
  }
}

export function isDataUri(uri: string): boolean {
  return /^data:/i.test(uri);
}

export function readDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(',');
  let text = uri
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    if (/;base64$/i.test(uri.slice(0, comma))) text = atob(text);
  } catch {
    throw invalid(`The data URI that starts "${uri.slice(0, 40)}" is not sound Base64.`);
  }
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Makes a URI in the file at `base` relative to whatever `base` is relative to. */
export function joinUri(base: string, uri: string): string {
  if (/^[a-z][\w+.-]*:/i.test(uri) || isDataUri(base)) return uri;
  if (/^https?:/i.test(base) && URL.canParse(uri, base)) return new URL(uri, base).href;
  if (uri.startsWith('/')) return uri;
  const path = base.split(/[?#]/, 1)[0];
  return path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1) + uri;
}
