import { gzipSync } from 'node:zlib';
import { describe, expect, vi } from 'vitest';
import { expectNoSecretIn, failureOf, test } from '../support/provider-lab';

describe('withAccess', () => {
  test('headers go to the origins named, and the innermost context has the last word', async ({ providers, lab }) => {
    const { assets, other } = providers.urls;
    providers.intercept = () => ({ body: '1' });
    const outer = lab.context.withAccess({ headers: { 'X-App': 'SECRET-outer', 'X-Team': 'SECRET-team' } }, [assets]);
    const inner = outer.withAccess({ headers: { 'x-app': 'SECRET-inner' } }, [new URL('/any/path', assets)]);
    await inner.readJson(`${assets}/a`, lab.signal);
    await inner.readJson({ url: `${assets}/b`, headers: { 'X-Team': 'own' } }, lab.signal);
    await outer.readJson(`${assets}/c`, lab.signal);
    await inner.readJson(`${other}/d`, lab.signal);
    expect(providers.to('assets').map(({ headers }) => [headers['x-app'], headers['x-team']])).toEqual([
      ['SECRET-inner', 'SECRET-team'],
      ['SECRET-inner', 'own'],
      ['SECRET-outer', 'SECRET-team'],
    ]);
    expectNoSecretIn(providers.to('other'));
  });

  test('a custom fetch makes every request, and is given credentials only for its own origin', async ({ lab }) => {
    const fetch = vi.fn(async () => new Response('1'));
    const context = lab.context.withAccess({ fetch }, []).withAccess({ credentials: 'include' }, ['https://own.test']);
    const urls = ['https://own.test/', 'http://own.test/', 'https://own.test:8443/', 'https://sub.own.test/'];
    for (const url of urls) await context.readJson(url, lab.signal);
    expect(fetch.mock.calls.map(([, init]) => init.credentials)).toEqual(['include', undefined, undefined, undefined]);
  });

  test('an inner context cannot turn the offline cache back on', async ({ providers, lab }) => {
    providers.intercept = ({ path }) => ({ body: path });
    const forbidden = lab.context.withAccess({ allowOffline: false }, []).withAccess({ allowOffline: true }, []);
    await forbidden.readText(`${providers.urls.other}/forbidden`, lab.signal);
    await lab.context.withAccess({}, []).readText(`${providers.urls.other}/allowed`, lab.signal);
    expect(await lab.stored()).toEqual(['/allowed']);
  });

  test.for([
    [{ headers: { authorization: 'SECRET\nmore' } }, /^headers must/],
    [{ headers: 'SECRET' }, /^headers must/],
    [{ credentials: 'SECRET' }, /^credentials must/],
    [{ fetch: 'SECRET' }, /^fetch must/],
  ])('%j is refused, and not quoted', async ([options, message], { lab }) => {
    const error = await failureOf(Promise.resolve().then(() => lab.context.withAccess(options, [])));
    expect(error).toMatchObject({ code: 'invalid-argument', message: expect.stringMatching(message) });
  });

  test('a failure names the CORS headers that are needed, and drops a cause that quotes a key', async ({ lab }) => {
    const fetch = (url) => Promise.reject(new TypeError(`Could not load ${url}`));
    const options = { fetch, credentials: 'include', headers: { 'X-App': 'SECRET' } };
    const context = lab.context.withAccess(options, ['https://own.test']);
    const { code, message } = await failureOf(context.readJson('https://own.test/a?key=SECRET', lab.signal));
    expect(code).toBe('network');
    expect(message).toMatch(/CORS.*Allow-Origin.*Allow-Headers: x-app.*Allow-Credentials: true/);
  });
});

describe('ranges', () => {
  const FILE = 'abcdefghij';
  const read = (lab, url, range) => lab.context.readText({ url, headers: { Range: `bytes=${range}` } }, lab.signal);

  test('the parts of one file are stored apart', async ({ providers, lab }) => {
    providers.intercept = ({ headers }) => {
      const [first, last] = headers.range.match(/\d+/g).map(Number);
      return { status: 206, body: FILE.slice(first, last + 1), headers: { 'cache-control': 'max-age=60' } };
    };
    const readBoth = async () => [
      await read(lab, providers.urls.other, '0-2'),
      await read(lab, providers.urls.other, '3-5'),
    ];
    expect(await readBoth()).toEqual(['abc', 'def']);
    expect(await lab.stored()).toEqual(['abc', 'def']);
    expect([await readBoth(), providers.requests.length]).toEqual([['abc', 'def'], 2]);
  });

  test('the whole file will do only for a range that covers it', async ({ providers, lab }) => {
    providers.intercept = () => ({ body: FILE });
    expect(await read(lab, providers.urls.other, '0-9')).toBe(FILE);
    for (const range of ['0-8', '1-20']) {
      expect((await failureOf(read(lab, providers.urls.other, range))).message).toMatch(/answers Range requests/);
    }
  });
});

describe('files as people have them', () => {
  const TEXT = '{"name":"Zürich"}';
  test.for([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(TEXT, 'latin1')],
    ['gzip with no header', gzipSync(TEXT)],
  ])('%s reads as a clean file does', async ([, body], { providers, lab }) => {
    providers.intercept = () => ({ body });
    expect(await lab.context.readText(providers.urls.other, lab.signal)).toBe(TEXT);
    expect(await lab.context.readJson(providers.urls.other, lab.signal)).toEqual({ name: 'Zürich' });
  });

  test('an HTML page in place of data is named', async ({ providers, lab }) => {
    providers.intercept = () => ({ body: '<!doctype html><title>Sign in</title>' });
    expect((await failureOf(lab.context.readJson(providers.urls.other, lab.signal))).message).toMatch(/an HTML page/);
  });
});
