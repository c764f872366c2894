import { errorAt } from '@globe-tiles/core/internal';
import type { Fetch } from '../network/access';
import { fetchBytes, type FileRequest } from '../network/fetch-bytes';
import type { InputLimits } from '../network/limits';
import type { Clock } from '../scheduling/clock';
import { postableError, type Delivery } from './messages';

/** The downloads of a job that has its own `fetch`, which the main thread makes for its worker. */
export interface Relay {
  fetch: Fetch;
  limits: InputLimits;
  ending: AbortController;
}

export async function deliveryOf(
  request: FileRequest,
  { fetch, limits, ending }: Relay,
  clock: Clock,
): Promise<Omit<Delivery, 'ticket'>> {
  try {
    const { bytes, headers } = await fetchBytes(request, { fetch, clock }, limits.maxResponseBytes, ending.signal);
    // The bytes are copied, not handed over: a custom `fetch` may have kept them.
    return { file: { bytes, headers: [...headers] } };
  } catch (thrown) {
    return { error: postableError(errorAt(request.url, thrown)) };
  }
}
