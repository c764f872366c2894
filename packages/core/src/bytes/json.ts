import { GlobeTilesError } from '../errors/globe-tiles-error';
import { gunzipIfNeeded } from './gzip';

/** How much a file may ask of a decoder before it is refused. */
export interface DecodeLimits {
  /** The most that gzip data may inflate to; 256 MiB by default. */
  maxInflatedBytes?: number;
  /** The deepest nesting of JSON arrays and objects; 256 by default. */
  maxJsonDepth?: number;
}

const DEFAULT_MAX_JSON_DEPTH = 256;

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Whatever is neither is taken as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // The formats read here all start with an ASCII character, so a zero beside it means UTF-16.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // Windows-1252 is hardly ever sound UTF-8 by chance, so one sound character means that the rest are stray bytes.
  if (!/\ufffd/.test(text) || first === 0xef || /[\x80-\ufffc]/.test(text)) return text;
  // Unless it is streaming, Node 20 reads this encoding as Latin-1 and loses € and the curly quotes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

const WRONG_BODIES: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'an empty body'],
  [/^\s*(<title|(?=<)[^]*<(!doctype html|html|head|body|h1))[\s>]/i, 'an HTML page'],
  [/^\s*<[?!a-z][\w:-]{2}/i, 'XML'],
  [/^\s*(\{\s*("[ -~]{2}|\}\s*$)|\[\s*(\{\s*"|\]\s*$))/, 'JSON'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
  [/^.PNG\r\n/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
];

/** Names what servers send in place of the file asked for. It is a guess, so ask only once reading has failed. */
export function describeWrongBody(bytes: Uint8Array): string | undefined {
  const start = decodeText(bytes.subarray(0, 512));
  return WRONG_BODIES.find(([pattern]) => pattern.test(start))?.[1];
}

/** Parses JSON in any encoding that `decodeText` reads, gzipped or not. */
export function parseJson(bytes: Uint8Array, limits: DecodeLimits = {}): unknown {
  return parseInflatedJson(gunzipIfNeeded(bytes, limits.maxInflatedBytes), limits);
}

export function parseInflatedJson(inflated: Uint8Array, limits: DecodeLimits): unknown {
  const text = decodeText(inflated);
  try {
    checkDepth(text, limits.maxJsonDepth ?? DEFAULT_MAX_JSON_DEPTH);
    // Binary containers pad their JSON with zeros, and DOS editors end it with Ctrl-Z.
    let end = text.length;
    while (text[end - 1] <= ' ') end--;
    return JSON.parse(text.slice(0, end));
  } catch (cause) {
    if (cause instanceof GlobeTilesError) throw cause;
    const body = describeWrongBody(inflated);
    const message =
      body && body !== 'JSON'
        ? `Expected JSON, but got ${body}. Check the URL, and that it needs no sign-in.`
        : `Not valid JSON: ${(cause as Error).message.replace(/\s+/g, ' ')}`;
    throw new GlobeTilesError('invalid-data', message, { cause });
  }
}

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPENING = 0x7b;
const CLOSING = 0x7d;

/** Deep nesting parses, but overflows the stack of whatever walks or clones the result. */
function checkDepth(text: string, maxDepth: number): void {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    // One bit tells a square bracket from a curly one.
    const bracket = code | 0x20;
    if (code === QUOTE) inString = !inString;
    else if (inString) i += code === BACKSLASH ? 1 : 0;
    else if (bracket === CLOSING) depth--;
    else if (bracket === OPENING && ++depth > maxDepth) {
      throw new GlobeTilesError('too-large', `The JSON is nested deeper than the limit of ${maxDepth}.`);
    }
  }
}
