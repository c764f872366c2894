import { GlobeTilesError } from '../errors/globe-tiles-error';
import { gunzipIfNeeded } from './gzip';
import { decodeText, describeWrongBody, type DecodeLimits } from './json';

/** Names are in lower case and have no prefix, since servers agree on neither. Values are trimmed. */
export interface XmlElement {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
  text: string;
}

const MAX_DEPTH = 256;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Reads XML, gzipped or not. A DTD is skipped: its entities are never expanded, and nothing is fetched for it. */
export function parseXml(bytes: Uint8Array, limits: DecodeLimits = {}): XmlElement {
  const inflated = gunzipIfNeeded(bytes, limits.maxInflatedBytes);
  const wrongBody = (body: string): GlobeTilesError =>
    new GlobeTilesError('invalid-data', `Expected XML, but got ${body}. Check the URL, and that it needs no sign-in.`);
  let root: XmlElement;
  try {
    root = readElements(decodeXml(inflated));
  } catch (error) {
    const body = describeWrongBody(inflated);
    throw body && body !== 'XML' ? wrongBody(body) : error;
  }
  if (/^(html|head|body|h1|title)$/.test(root.name)) throw wrongBody('an HTML page');
  return root;
}

/** All the elements at the end of a path of names. */
export function elementsAt(parent: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    parent ? [parent] : [],
  );
}

export function elementAt(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return elementsAt(parent, ...path)[0];
}

/** Undefined if the element is missing or empty. */
export function textAt(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  return elementAt(parent, ...path)?.text || undefined;
}

/** A byte-order mark outranks the declaration, which editors leave as it was. Either hides it from this pattern. */
function decodeXml(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  if (!label || /^(utf|ucs|unicode|(us-)?ascii)/i.test(label)) return decodeText(bytes);
  try {
    // Unless it is streaming, Node 20 loses the characters that Windows-1252 adds to Latin-1.
    return new TextDecoder(label.replace(/^latin-/i, 'latin')).decode(bytes, { stream: true });
  } catch {
    throw new GlobeTilesError('unsupported', `The XML encoding "${label}" is not supported. Save the file as UTF-8.`);
  }
}

function readElements(text: string): XmlElement {
  const tagName = /[^\s<>/="']+/y;
  const attribute = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  const tagEnd = /\s*(\/?)>/y;
  const open: XmlElement[] = [];
  let at = 0;

  function fail(fault: string): never {
    const line = text.slice(0, at).split('\n').length;
    throw new GlobeTilesError('invalid-data', `Not valid XML at line ${line}: ${fault}.`);
  }
  function readUpTo(end: string): string {
    const found = text.indexOf(end, at);
    if (found < 0) fail(open.length > 0 ? `it is cut short inside <${open[open.length - 1].name}>` : 'no element');
    const passed = text.slice(at, found);
    at = found + end.length;
    return passed;
  }
  function match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  }

  for (;;) {
    const parent = open.at(-1);
    const words = readUpTo('<');
    if (parent) parent.text += unescaped(words);
    let closed: XmlElement | undefined;
    if (text.startsWith('!--', at)) readUpTo('-->');
    else if (text[at] === '?') readUpTo('?>');
    else if (parent && text.startsWith('![CDATA[', at)) parent.text += readUpTo(']]>').slice('![CDATA['.length);
    // A DOCTYPE is passed up to its "[", and then each of the declarations inside it in turn.
    else if (text[at] === '!') while (match(/[^>["']+|"[^"]*"|'[^']*'/y));
    else if (text[at] === '/') {
      const name = localName(readUpTo('>').slice(1).trim());
      closed = open.pop();
      if (closed?.name !== name) fail(`</${name.slice(0, 40)}> does not close <${closed?.name ?? 'anything'}>`);
    } else {
      const name = localName(match(tagName)?.[0] ?? fail('a "<" in text must be written as &lt;'));
      const element: XmlElement = { name, attributes: {}, children: [], text: '' };
      for (let found = match(attribute); found; found = match(attribute)) {
        if (found[1].startsWith('xmlns')) continue;
        element.attributes[localName(found[1])] = unescaped(found[2] ?? found[3]).trim();
      }
      parent?.children.push(element);
      const end = match(tagEnd) ?? fail(`the tag <${name.slice(0, 40)}> is malformed or cut short`);
      if (end[1]) closed = element;
      else if (open.push(element) > MAX_DEPTH) {
        throw new GlobeTilesError('too-large', `The XML is nested deeper than the limit of ${MAX_DEPTH}.`);
      }
    }
    if (!closed) continue;
    closed.text = closed.text.trim();
    if (open.length === 0) return closed;
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

/** A bare "&", as in a URL that was typed in, stays as it is. */
function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (entity, name: string) => {
    const code = Number(`0${name.slice(1)}`);
    return ENTITIES[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : entity);
  });
}
