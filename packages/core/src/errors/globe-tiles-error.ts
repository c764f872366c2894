/**
 * - `network`: no answer, or one that the browser withheld.
 * - `http`: an error status.
 * - `not-found`: the server has no such file.
 * - `timeout`: a fetch or a decode hung.
 * - `invalid-data`: the bytes are not what they should be.
 * - `unsupported`: sound data in a form that is not read.
 * - `too-large`: input past a stated limit.
 * - `invalid-argument`: a bad option or argument.
 * - `disposed`: the globe was disposed of before it could answer.
 */
export type GlobeTilesErrorCode =
  | 'network'
  | 'http'
  | 'not-found'
  | 'timeout'
  | 'invalid-data'
  | 'unsupported'
  | 'too-large'
  | 'invalid-argument'
  | 'disposed';

/** What a `GlobeTilesError` can tell beyond its code and message. */
export interface GlobeTilesErrorDetails {
  url?: string;
  status?: number;
  cause?: unknown;
}

/** The one error type that GlobeTiles throws, rejects with and reports. */
export class GlobeTilesError extends Error {
  override readonly name = 'GlobeTilesError';
  readonly code: GlobeTilesErrorCode;
  /** The file at fault, without its query or user name, which may hold a key. */
  readonly url: string | undefined;
  /** The HTTP status, if there was one. */
  readonly status: number | undefined;

  constructor(code: GlobeTilesErrorCode, message: string, { url, status, cause }: GlobeTilesErrorDetails = {}) {
    const publicUrl = url?.replace(/[?#].*$/s, '').replace(/\/\/[^/]*@/, '//');
    super(publicUrl ? `${publicUrl}: ${message}` : message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.url = publicUrl;
    this.status = status;
  }
}

/** Types whatever was thrown while reading `url`, and makes it name that file. */
export function errorAt(url: string | undefined, thrown: unknown): GlobeTilesError {
  if (!isGlobeTilesError(thrown)) {
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    return new GlobeTilesError('invalid-data', message, { url, cause: thrown });
  }
  if (thrown.url !== undefined || url === undefined) return thrown;
  return new GlobeTilesError(thrown.code, thrown.message, { url, status: thrown.status, cause: thrown.cause });
}

/** By name, since each script in a worker has its own copy of the class. */
function isGlobeTilesError(thrown: unknown): thrown is GlobeTilesError {
  return thrown instanceof Error && thrown.name === 'GlobeTilesError';
}
