const NAMED: Record<string, number> = {
  amp: 0x26,
  lt: 0x3c,
  gt: 0x3e,
  quot: 0x22,
  apos: 0x27,
  nbsp: 0x20,
  copy: 0xa9,
  reg: 0xae,
  trade: 0x2122,
  ndash: 0x2013,
  mdash: 0x2014,
  middot: 0xb7,
  szlig: 0xdf,
  oslash: 0xf8,
  aelig: 0xe6,
};

/** `&eacute;` and its kin are a letter and one of these combining marks. */
const ACCENTS: Record<string, number> = {
  grave: 0x300,
  acute: 0x301,
  circ: 0x302,
  tilde: 0x303,
  uml: 0x308,
  ring: 0x30a,
  caron: 0x30c,
  cedil: 0x327,
};

/** Decodes the character references that credits use, and leaves any other as it is written. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]+);/gi, (entity, name: string) => {
    const rest = name.slice(1);
    const code = name[0] === '#' ? Number(`0${rest}`) : NAMED[name];
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    return Object.hasOwn(ACCENTS, rest) ? (name[0] + String.fromCodePoint(ACCENTS[rest])).normalize() : entity;
  });
}
