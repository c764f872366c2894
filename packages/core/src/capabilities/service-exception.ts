import { decodeText } from '../bytes/json';
import { GlobeTilesError } from '../errors/globe-tiles-error';

/**
 * The error in an OGC exception report, which WMS and WMTS servers often send with status 200.
 * It needs no XML reader, so that every worker can afford it.
 */
export function serviceExceptionIn(bytes: Uint8Array): GlobeTilesError | undefined {
  const start = decodeText(bytes.subarray(0, 4096));
  const [, report] = /<(?:\w+:)?(?:Service)?ExceptionReport\b[^>]*>([^]*)/.exec(start) ?? [];
  if (report === undefined) return undefined;
  const code = /code=["'](\w+)/i.exec(report)?.[1];
  // A URL that the server quotes may hold a key in its query.
  const words = report.replace(/<!\[CDATA\[|\]\]>|<[^<>]*>|\?\S+/g, ' ').replace(/\s+/g, ' ');
  const reason = [code, words.trim().slice(0, 300)].filter(Boolean).join(': ');
  const message = `The server sent an exception, "${reason}". Check the source's options against its capabilities.`;
  return new GlobeTilesError(code === 'TileOutOfRange' ? 'not-found' : 'invalid-data', message, { status: 200 });
}
