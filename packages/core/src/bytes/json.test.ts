import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decodeText, describeWrongBody, parseJson } from './json';

const TEXT = '{"credit":"© Zürich"}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('parseJson', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['Latin-1', Buffer.from(TEXT, 'latin1')],
    ['gzipped UTF-16', gzipSync(utf16(TEXT))],
    ['text padded with zeros', Buffer.from(`${TEXT}\r\n\0\0\x1a`)],
  ])('reads %s', (_, bytes) => {
    expect(parseJson(bytes)).toEqual({ credit: '© Zürich' });
  });

  test.each([
    ['', 'but got an empty body'],
    ['<!DOCTYPE html><html>', 'but got an HTML page'],
    ['{"tiles": [', 'Not valid JSON'],
  ])('explains %j', (text, message) => {
    expect(() => parseJson(Buffer.from(text))).toThrow(
      expect.objectContaining({ code: 'invalid-data', message: expect.stringContaining(message) }),
    );
  });

  test('limits nesting, but not brackets in strings', () => {
    expect(parseJson(Buffer.from('[["\\"[[[["], []]'), { maxJsonDepth: 2 })).toEqual([['"[[[['], []]);
    expect(() => parseJson(Buffer.from('[{"a":[]}]'), { maxJsonDepth: 2 })).toThrow(/limit of 2/);
    expect(() => parseJson(Buffer.from('['.repeat(1e5)))).toThrow(expect.objectContaining({ code: 'too-large' }));
  });

  test('limits inflation', () => {
    expect(() => parseJson(gzipSync(TEXT), { maxInflatedBytes: 10 })).toThrow(/limit of 10 bytes/);
  });
});

test('decodeText reads the characters that Windows-1252 adds to Latin-1', () => {
  expect(decodeText(new Uint8Array([0x93, 0x80, 0xe9, 0x94]))).toBe('“€é”');
});

test('decodeText does not let one stray byte garble UTF-8', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Zürich '), Buffer.from([0xeb, 0x21])]))).toBe('Zürich \ufffd!');
});

test.each([
  [' \n', 'an empty body'],
  ['\n<!-- proxy --><HTML lang="en">', 'an HTML page'],
  ['<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>', 'XML'],
  ['{"message":"Not Authorized"}', 'JSON'],
  ['\x89PNG\r\n\x1a\n', 'a PNG image'],
  ['\xff\xd8\xff\xe0', 'a JPEG image'],
  ['version https://git-lfs.github.com/spec/v1', 'a Git LFS pointer'],
  ['{\x93\x01\x02', undefined],
  ['<\x93\x01\x02', undefined],
])('describeWrongBody calls %j %s', (text, description) => {
  expect(describeWrongBody(Buffer.from(text, 'latin1'))).toBe(description);
});
