import { Inflate } from 'fflate';
import { GlobeTilesError } from '../errors/globe-tiles-error';

const DEFAULT_MAX_BYTES = 256 * 2 ** 20;
/** Deflate expands at most 1032-fold, so feeding it this much at a time overshoots a limit by 17 MB at worst. */
const STEP_BYTES = 16384;
const TRAILER_BYTES = 8;

/**
 * Inflates bytes that start like gzip, and returns any others as they are. A format with no magic number can start
 * that way by chance, so its reader should try the raw bytes when this throws.
 */
export function gunzipIfNeeded(bytes: Uint8Array, maxBytes: number = DEFAULT_MAX_BYTES): Uint8Array {
  if (!startsLikeGzip(bytes)) return bytes;

  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((piece) => {
    pieces.push(piece);
    size += piece.length;
  });
  const end = bytes.length - TRAILER_BYTES;
  try {
    for (let at = headerLength(bytes); at < end && size <= maxBytes; at += STEP_BYTES) {
      inflater.push(bytes.subarray(at, Math.min(at + STEP_BYTES, end)), at + STEP_BYTES >= end);
    }
  } catch (cause) {
    // fflate's code 0 is an unexpected end of input.
    const fault = (cause as { code?: number }).code === 0 ? 'truncated' : 'corrupt';
    throw new GlobeTilesError('invalid-data', `The gzip data (${bytes.length} bytes) is ${fault}.`, { cause });
  }
  if (size > maxBytes) throw inflatesTooFar(maxBytes);

  const inflated = pieces.length === 1 ? pieces[0] : concatenate(pieces, size);
  if (pieces.length === 0 || !hasTrailer(bytes, inflated)) {
    throw new GlobeTilesError(
      'invalid-data',
      `The gzip data (${bytes.length} bytes) is truncated or corrupt: its checksum is missing or wrong.`,
    );
  }
  return inflated;
}

export function startsLikeGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

export function inflatesTooFar(maxBytes: number): GlobeTilesError {
  return new GlobeTilesError('too-large', `The gzip data inflates to more than the limit of ${maxBytes} bytes.`);
}

/** RFC 1952: ten fixed bytes, then an optional extra field, name, comment and header checksum. */
function headerLength(bytes: Uint8Array): number {
  const flags = bytes[3];
  let at = flags & 4 ? 12 + (bytes[10] | (bytes[11] << 8)) : 10;
  if (flags & 8) while (bytes[at++]);
  if (flags & 16) while (bytes[at++]);
  return at + (flags & 2);
}

function concatenate(pieces: Uint8Array[], size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** fflate checks no trailer. It is searched for from the end, since some stores pad what they serve. */
function hasTrailer(gzip: Uint8Array, inflated: Uint8Array): boolean {
  const view = new DataView(gzip.buffer, gzip.byteOffset, gzip.length);
  const checksum = crc32(inflated);
  for (let at = gzip.length - TRAILER_BYTES; at > 10; at--) {
    if (view.getInt32(at, true) === checksum && view.getUint32(at + 4, true) === inflated.length) return true;
  }
  return false;
}

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= new Int32Array(256).map((_, remainder) => {
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  }));
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}
