import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { elementsAt, parseXml, textAt } from './xml';

const parse = (text) => parseXml(Buffer.from(text));

test('reads elements, attributes, entities, CDATA and comments, whatever their prefix and case', () => {
  const root = parse(`
    <?xml version="1.0"?><!-- <no/> -->
    <ows:Top xmlns:ows="x" xlink:HREF = 'a?b=1&amp;c=2&d>3'>
      <Name> &lt;caf&#233;&#x20AC;&gt; <![CDATA[<&amp;>]]><!-- it's --></Name >
      <A><B>1</B></A><A><B>2</B><b/></A>
    </ows:Top>`);
  expect([root.name, root.attributes]).toEqual(['top', { href: 'a?b=1&c=2&d>3' }]);
  expect(textAt(root, 'name')).toBe('<café€> <&amp;>');
  expect(elementsAt(root, 'a', 'b').map(({ text }) => text)).toEqual(['1', '2', '']);
});

test('never expands the entities of a DTD', () => {
  const levels = Array.from({ length: 30 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');
  const dtd = `<!DOCTYPE a [<!ENTITY e0 "<b>ha</b>">${levels}<!ENTITY far SYSTEM "far.txt">]>`;
  expect(parse(`${dtd}<a>&e30;&far;</a>`)).toMatchObject({ text: '&e30;&far;', children: [] });
});

test.each([
  ['ISO-8859-1', [0xc3, 0xa9], 'Ã©'],
  ['windows-1252', [0x80], '€'],
  ['ISO-8859-2', [0xb3], 'ł'],
  ['Shift_JIS', [0x8e, 0x52], '山'],
])('honours a declaration of %s', (encoding, bytes, text) => {
  const parts = [`<?xml version='1.0' encoding='${encoding}'?><a>`, bytes, '</a>'];
  expect(parseXml(Buffer.concat(parts.map((part) => Buffer.from(part)))).text).toBe(text);
});

test('a byte-order mark outranks the declaration, and gzip is inflated', () => {
  expect(parseXml(gzipSync('\ufeff<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>')).text).toBe('é');
});

test.each([
  ['', /an empty body/],
  ['{"error":"<b>"}', /got JSON/],
  ['<top>\n<b></c></top>', /line 2: <\/c> does not close <b>/],
  ['<top><b>', /cut short inside <b>/],
  ['<top b=1/>', /<top> is malformed/],
  ['<?xml version="1.0" encoding="EBCDIC"?><a/>', /"EBCDIC".*UTF-8/],
  ['<top>'.repeat(300), /nested deeper/],
])('refuses %.30s', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('gives an element or its own error for any jumble', () => {
  const pieces = [
    '<',
    '>',
    '</',
    '/>',
    'a',
    ' b="',
    '"',
    "'",
    '<!',
    '[',
    ']]>',
    '<![CDATA[',
    '<!--',
    '-->',
    '<?',
    '&#9999999;',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (jumble) => {
      try {
        return Array.isArray(parse(jumble.join('')).children);
      } catch (error) {
        return error.name === 'GlobeTilesError';
      }
    }),
    { numRuns: 2000 },
  );
});
