import { errorAt, GlobeTilesError, isJsonObject } from '@globe-tiles/core/internal';
import type { Fetch } from '../network/access';
import type { BuiltInContext } from '../sources/source';
import type { Permit } from './permit-keeper';
import { notFoundMessage, type Service } from './service';
import { signedFetch } from './signed-fetch';

export interface Question extends Omit<Permit, 'base'> {
  url: URL;
  /** Sent as JSON, with POST. */
  body?: object;
}

/** Asks for a document that holds secrets. It comes from no cache, and does not go into the offline one. */
export async function askService(
  context: BuiltInContext,
  service: Service,
  { url, query, headers, body }: Question,
  signal: AbortSignal,
): Promise<Record<string, unknown>> {
  const post = body && { method: 'POST', body: JSON.stringify(body) };
  const permit = { base: url, query, headers: { ...headers, ...(body && { 'content-type': 'application/json' }) } };
  const afresh: Fetch = (target, init) => context.fetch(target, { ...init, ...post, cache: 'no-store' });
  const access = { allowOffline: false, fetch: signedFetch(afresh, service, permit) };
  try {
    const answer = await context.withAccess(access, []).readJson(url, signal);
    if (isJsonObject(answer)) return answer;
    throw new GlobeTilesError('invalid-data', `The answer from ${service.name} is not an object. Check baseUrl.`);
  } catch (thrown) {
    const error = errorAt(url.href, thrown);
    const details = { url: url.href, status: error.status };
    // Not `not-found`: a tile that waits on this answer would be taken to be missing.
    if (error.code === 'not-found') throw new GlobeTilesError('http', notFoundMessage(service, error), details);
    // The parser's own message quotes the answer.
    if (!error.message.includes('Not valid JSON')) throw error;
    throw new GlobeTilesError('invalid-data', `The answer from ${service.name} is not valid JSON.`, details);
  }
}
