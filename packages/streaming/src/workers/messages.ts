import { GlobeTilesError, type GlobeTilesErrorCode } from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import type { FileRequest } from '../network/fetch-bytes';
import { RetryAfterError } from '../scheduling/retry';
import type { Job, JobSettings } from './job';

/** An order with nothing but an id cancels that job. */
export interface Order {
  id: number;
  job?: Job;
  settings?: JobSettings;
  /** The job's files are to be asked of the main thread. */
  isRelayed?: boolean;
  delivery?: Delivery;
  /** Pixels that the worker made, handed back to be filled again. */
  spare?: ImagePixels;
}

/** What came of a download that a worker asked for. */
export interface Delivery {
  ticket: number;
  file?: { bytes: Uint8Array; headers: [string, string][] };
  error?: PostedError;
}

export interface Answer {
  id: number;
  result?: unknown;
  error?: PostedError;
  /** The job is not over: it needs this file. */
  wanted?: { ticket: number; request: FileRequest };
}

// Orders and answers travel in lists, since a message costs more than most of what it carries.
// A worker answers an empty list with an empty list, to show that it is alive.

interface PostedError {
  code: GlobeTilesErrorCode;
  reason: string;
  url?: string;
  status?: number;
  retryAfter?: number;
}

export function postableError(error: GlobeTilesError): PostedError {
  const { code, message, url, status } = error;
  const reason = url ? message.slice(`${url}: `.length) : message;
  return { code, reason, url, status, retryAfter: error instanceof RetryAfterError ? error.seconds : undefined };
}

export function receivedError({ code, reason, url, status, retryAfter }: PostedError): GlobeTilesError {
  if (retryAfter === undefined) return new GlobeTilesError(code, reason, { url, status });
  return Object.assign(new RetryAfterError(code, reason, { url, status }), { seconds: retryAfter });
}

/** The buffers in a result, which are handed over and not copied. */
export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value instanceof Object) for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}
