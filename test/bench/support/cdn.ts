// Stands in front of the tests' tile server as a CDN would. Over HTTP/1.1, the browser's six connections would set
// every engine's pace; and with no cache, making the tiles would.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const COMPRESSED = /\.(terrain|json|b3dm)$/;

function selfSigned(folder) {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name));
  const request = 'req -x509 -nodes -newkey rsa:2048 -days 1 -subj /CN=127.0.0.1'.split(' ');
  execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'pipe' });
  return { key: readFileSync(key), cert: readFileSync(cert) };
}

async function fetchFrom(origin, path) {
  const response = await fetch(origin + path);
  const bytes = Buffer.from(await response.arrayBuffer());
  const headers = { ':status': response.status, 'cache-control': 'no-store' };
  if (response.headers.has('content-type')) headers['content-type'] = response.headers.get('content-type');
  if (!response.ok || !COMPRESSED.test(path)) return { headers, body: bytes };
  return { headers: { ...headers, 'content-encoding': 'gzip' }, body: gzipSync(bytes) };
}

/** Paths under `/app/` are the engines' own code, which is neither delayed nor listed in `requests`. */
export async function startCdn(origin, keyFolder) {
  const cache = new Map();
  const server = createSecureServer(selfSigned(keyFolder));
  server.on('stream', async (stream, headers) => {
    // An engine may cancel a request at any point.
    stream.on('error', () => {});
    const [path] = headers[':path'].split('?');
    const request = { path, bytes: 0 };
    const isData = !/^\/(app\/|favicon)/.test(path);
    if (isData) cdn.requests.push(request);
    if (!cache.has(path)) cache.set(path, fetchFrom(origin, path));
    const [reply] = await Promise.all([cache.get(path), isData && sleep(cdn.latency)]);
    if (stream.closed || stream.destroyed) return;
    request.bytes = reply.body.length;
    stream.respond(reply.headers, { endStream: request.bytes === 0 });
    if (request.bytes > 0) stream.end(reply.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const cdn = {
    url: `https://127.0.0.1:${server.address().port}`,
    latency: 0,
    requests: [],
    close: () => server.close(),
  };
  return cdn;
}
