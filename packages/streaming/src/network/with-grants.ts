import type { Grant } from './access';
import type { FileRequest } from './fetch-bytes';

/** A later grant overrides an earlier one, and the request's own headers override both. */
export function withGrants(request: FileRequest, grants: readonly Grant[] = []): FileRequest {
  return grants.reduceRight(
    (granted, { origins, headers, credentials }) =>
      origins.includes(new URL(request.url).origin)
        ? { ...granted, headers: { ...headers, ...granted.headers }, credentials: granted.credentials ?? credentials }
        : granted,
    request,
  );
}
