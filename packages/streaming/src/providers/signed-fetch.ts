import { GlobeTilesError } from '@globe-tiles/core/internal';
import type { Fetch } from '../network/access';
import { PermitKeeper, type Permit } from './permit-keeper';
import type { Service } from './service';

/** A refusal that lacks CORS headers looks like a network failure. At this age, a permit is suspected of it. */
const SUSPECT_MILLISECONDS = 30 * 60_000;

/**
 * Adds a permit to the requests for its origin, and renews it when it is refused. Nothing outside this function sees
 * a signed request, so no secret reaches an error, a worker or the offline cache.
 */
export function signedFetch(fetch: Fetch, service: Service, first: Permit, reissue?: () => Promise<Permit>): Fetch {
  const keeper = new PermitKeeper(first, reissue);

  /** Resolves to the status if the permit is refused. */
  async function attempt(url: string, init: RequestInit, permit: Permit): Promise<Response | number> {
    init.signal?.throwIfAborted();
    let response: Response;
    try {
      response = await fetch(...signed(url, init, first.base, permit));
    } catch (thrown) {
      // It may quote the signed request.
      throw thrown instanceof GlobeTilesError ? thrown : new TypeError('fetch failed');
    }
    if (!service.refusals.includes(response.status)) return response;
    const isThrottled = service.throttling?.test(await startOfBody(response));
    response.body?.cancel().catch(() => {});
    return isThrottled ? new Response(null, { status: 429, headers: response.headers }) : response.status;
  }

  return async (url, init) => {
    if (new URL(url).origin !== first.base.origin) return fetch(url, init);
    await keeper.term.renewal;
    const { term } = keeper;
    let answer = await attempt(url, init, term.permit).catch(async (thrown: unknown) => {
      const isSuspect = !init.signal?.aborted && Date.now() - term.issuedAt > SUSPECT_MILLISECONDS;
      if (isSuspect && (await keeper.renew(term))) return attempt(url, init, keeper.term.permit);
      throw thrown;
    });
    if (typeof answer === 'number' && (await keeper.renew(term))) {
      answer = await attempt(url, init, keeper.term.permit);
      if (typeof answer === 'number') keeper.rest();
    }
    if (typeof answer !== 'number') return answer;
    const message = `${service.name} refused the ${service.secret} (HTTP ${answer}). ${service.cureForRefusal}`;
    throw new GlobeTilesError('http', message, { url, status: answer });
  };
}

function signed(url: string, init: RequestInit, firstBase: URL, permit: Permit): [string, RequestInit] {
  const { base, query = {}, headers } = permit;
  const target = new URL(url.startsWith(firstBase.href) ? base.href + url.slice(firstBase.href.length) : url);
  if (target.origin !== base.origin) return [url, init];
  for (const [name, value] of Object.entries(query)) target.searchParams.set(name, value);
  const own = init.headers as Record<string, string> | undefined;
  if (target.origin === firstBase.origin) return [target.href, { ...init, headers: { ...own, ...headers } }];
  // The files have moved, and what the application grants to their first origin stays behind.
  return [target.href, { signal: init.signal, headers: { accept: own?.accept ?? '*/*', ...headers } }];
}

async function startOfBody({ body }: Response): Promise<string> {
  const reader = body?.getReader();
  const chunk = await reader?.read().catch(() => undefined);
  reader?.releaseLock();
  return new TextDecoder().decode(chunk?.value);
}
