import { expect, test } from 'vitest';
import { fillTemplate, inheritQuery, requireUrl } from './urls';

const inherited = (url, from) => inheritQuery(new URL(url), new URL(from)).search;

test('a query is inherited as it is written, repeated names included', () => {
  const query = '?sig=a%2Fb+c~=&flag&layer=1&layer=2';
  expect(inherited('https://example.org/tile', `https://example.org/layer.json${query}`)).toBe(query);
});

test('a URL’s own parameters win', () => {
  expect(inherited('https://example.org/tile?v=2', 'https://example.org/?v=1&key=k')).toBe('?v=2&key=k');
});

test.each(['https://tiles.example.org/', 'http://example.org/', 'https://example.org:8443/'])(
  '%s inherits nothing',
  (url) => {
    expect(inherited(url, 'https://example.org/?key=k')).toBe('');
  },
);

test('a template is filled everywhere, with values escaped and unknown names left', () => {
  expect(fillTemplate('{z}/{z}?v={version}&{constructor}', { z: 0, version: 'a&b' })).toBe('0/0?v=a%26b&{constructor}');
});

test('a URL object keeps its placeholders', () => {
  expect(requireUrl(new URL('https://example.org/{z}/{x}/{y}'), '')).toBe('https://example.org/{z}/{x}/{y}');
});
