const ENTITIES: Record<string, string> = {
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
};

/** Credits are often HTML. This keeps their words, and drops those that are empty or repeated. */
export function plainAttributions(credits: readonly string[]): string[] {
  return [...new Set(credits.map(plainText))].filter(Boolean);
}

/** A credit may be only a logo, whose alternative text then stands for it. */
function textOfTag(tag: string, name: string): string {
  if (/^img$/i.test(name)) return ` ${/\salt=(["'])(.*?)\1/i.exec(tag)?.[2] ?? ''} `;
  return /^(br|p|div|li)$/i.test(name) ? ' ' : '';
}

function plainText(html: string): string {
  return html
    .replace(/<\/?([a-z][a-z\d]*)(?:[\s/][^<>]*)?>/gi, textOfTag)
    .replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]+);/gi, (entity, name: string) => {
      if (name[0] !== '#') return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
      const code = Number(`0${name.slice(1)}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    })
    .replace(/\s+/g, ' ')
    .trim();
}
