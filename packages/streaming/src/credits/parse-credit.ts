import { decodeEntities } from './entities';

/** A run of words, or a logo. Show `text` as text, never as HTML. */
export interface AttributionPart {
  /** For a logo, what stands for it. */
  readonly text: string;
  /** Where it links to: an http or https URL. */
  readonly href?: string;
  /** The image to show in place of the text: an http or https URL. */
  readonly logo?: string;
}

/** No credit is this long, and the bound keeps the patterns below quick on any input. */
const MAX_LENGTH = 8192;
const MARKUP = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][a-z\d]*)(?=[\s/>])((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const UNSEEN = /^(script|style|template|iframe|noscript|title)$/;
const BREAKS = /^(br|p|div|li|td|h\d)$/;

/**
 * Reduces HTML to words, links and logos. It needs no DOM, and its result holds no markup, so however it misreads
 * an input, nothing can run.
 */
export function parseCredit(credit: string): AttributionPart[] {
  const html = credit.slice(0, MAX_LENGTH);
  const parts: AttributionPart[] = [];
  let link: { href?: string } = {};
  let unseen: string | undefined;
  let end = 0;

  function addWords(words: string): void {
    const last = parts.at(-1);
    const isSameRun = last && !last.logo && last.href === link.href;
    const text = ((isSameRun ? last.text : '') + words).replace(/\s+/g, ' ');
    if (isSameRun) parts.pop();
    const shown = !parts.length || parts[parts.length - 1].text.endsWith(' ') ? text.trimStart() : text;
    if (shown) parts.push({ text: shown, ...link });
  }

  for (const { 0: markup, 1: isEnd, 2: tag = '', 3: attributes, index } of html.matchAll(MARKUP)) {
    const name = tag.toLowerCase();
    if (!unseen) addWords(decodeEntities(html.slice(end, index)));
    end = index + markup.length;
    if (unseen) {
      if (isEnd && name === unseen) unseen = undefined;
    } else if (UNSEEN.test(name)) {
      if (!isEnd) unseen = name;
    } else if (BREAKS.test(name)) {
      addWords(' ');
    } else if (name === 'a') {
      const href = isEnd ? undefined : webUrl(attributeOf(attributes, 'href'));
      link = href ? { href } : {};
    } else if (name === 'img' && !isEnd) {
      const text = (attributeOf(attributes, 'alt') || attributeOf(attributes, 'title')).trim();
      const logo = webUrl(attributeOf(attributes, 'src'));
      if (logo) parts.push({ text, logo, ...link });
      else addWords(` ${text} `);
    }
  }
  if (!unseen) addWords(decodeEntities(html.slice(end)));

  const last = parts.pop();
  if (last && (last.logo || last.text.trim())) parts.push({ ...last, text: last.text.trimEnd() });
  return parts;
}

function attributeOf(attributes: string, wanted: string): string {
  const found = [...attributes.matchAll(ATTRIBUTE)].find(([, name]) => name.toLowerCase() === wanted);
  return decodeEntities(found?.[2] ?? found?.[3] ?? found?.[4] ?? '');
}

/** A relative URL would point into the application, not at the provider. */
function webUrl(written: string): string | undefined {
  try {
    const { protocol, href } = new URL(written.replace(/^\s*\/\//, 'https://'));
    return /^https?:$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
