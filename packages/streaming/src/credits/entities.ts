const NAMED: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  copy: '©',
  reg: '®',
  trade: '™',
  ndash: '–',
  mdash: '—',
  middot: '·',
  szlig: 'ß',
  oslash: 'ø',
  aelig: 'æ',
};

/** `&eacute;` and its kin are a letter and one of these combining marks. */
const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  caron: '\u030c',
  cedil: '\u0327',
};

/** Decodes the character references that credits use, and leaves any other as it is written. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]+);/gi, (entity, name: string) => {
    if (Object.hasOwn(NAMED, name)) return NAMED[name];
    if (name[0] === '#') {
      const code = Number(`0${name.slice(1)}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    }
    const accent = name.slice(1);
    return Object.hasOwn(ACCENTS, accent) ? (name[0] + ACCENTS[accent]).normalize() : entity;
  });
}
