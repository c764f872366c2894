import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attributionsOf } from './attributions';

const read = (html) => attributionsOf([html])[0];

test.each([
  ['&copy; <a href="https://example.org/?a=1&amp;b=2">Survey</a>, 2020', '© Survey, 2020'],
  ['First<br/>Second\n  <p>Third</p>', 'First Second Third'],
  ['&#169; &#xA9; &amp;lt; &unknown; &#9999999;', '© © &lt; &unknown; &#9999999;'],
  ['heights < 5 m & > 2 m', 'heights < 5 m & > 2 m'],
  ['Tiles &mdash; Survey &ndash; Office &middot; Maps&trade;', 'Tiles — Survey – Office · Maps™'],
  ['Z&uuml;rich, &Eacute;tat, Espa&ntilde;a', 'Zürich, État, España'],
  ['Survey <maps@example.org> <https://example.org>', 'Survey <maps@example.org> <https://example.org>'],
  ['<a href="https://example.org"><img src="logo.png" alt="Survey"></a>', 'Survey'],
  ['A<script>alert("<b>")</script><style>a{}</style><!-- <b>note</b> -->B', 'AB'],
  ['<span title="a > b">Survey</span><script>never closed', 'Survey'],
  ['&lt;img src=x&gt; Hills', '<img src=x> Hills'],
])('%j reads as %j', (html, text) => {
  expect(read(html).text).toBe(text);
});

test('links and logos become parts', () => {
  const html = `<span><A HREF='https://example.org/?a=1&amp;b=2' target=_blank><img data-src=x alt=Survey
    src="//example.org/logo.png"></A> © <a href=http://example.org/terms>the <b>office</b></a> </span>`;
  expect(read(html)).toEqual({
    text: 'Survey © the office',
    collapsible: false,
    parts: [
      { text: 'Survey', logo: 'https://example.org/logo.png', href: 'https://example.org/?a=1&b=2' },
      { text: ' © ' },
      { text: 'the office', href: 'http://example.org/terms' },
    ],
  });
});

test.each([
  'javascript:alert(1)',
  ' JaVa\tScRiPt:alert(1)',
  '&#106;avascript:alert(1)',
  'data:image/svg+xml,x',
  'blob:https://example.org/1',
  'file:///maps',
  '/logout',
])('%j is neither a link nor a logo', (url) => {
  expect(read(`<a href="${url}"><img src="${url}" alt="Survey"></a>`).parts).toEqual([{ text: 'Survey' }]);
});

test('empty and repeated credits are dropped, and one that must stay on screen does', () => {
  const folded = (html) => ({ html, collapsible: true });
  const credits = [
    '',
    folded('<b>Survey</b>'),
    'Office',
    'Survey',
    '<br>',
    folded('Office'),
    undefined,
    folded('Town'),
  ];
  expect(attributionsOf(credits).map(({ text, collapsible }) => [text, collapsible])).toEqual([
    ['Survey', false],
    ['Office', false],
    ['Town', true],
  ]);
});

test('any soup of markup gives only text and web URLs', () => {
  const pieces = ['<a href=', '<img src=', '<script>', '</a>', '<!--', '>', '"', "'", ' ', 'javascript:', '//a.test'];
  const soup = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 3 })), { size: 'medium' });
  fc.assert(
    fc.property(soup, (chosen) => {
      for (const { text, ...urls } of read(chosen.join(''))?.parts ?? []) {
        expect(text).toBeTypeOf('string');
        for (const url of Object.values(urls)) expect(url).toMatch(/^https?:\/\//);
      }
    }),
  );
});

test('a credit of a megabyte is cut short', () => {
  expect(read('<a "'.repeat(250_000)).text.length).toBeLessThanOrEqual(8192);
});
