import type { GlobeTilesError } from '@globe-tiles/core';

/** `hasEventListener` can only look for a listener that it is given. */
export function hasListener(emitter: object, type: string): boolean {
  return Boolean((emitter as { _listeners?: Record<string, unknown[] | undefined> })._listeners?.[type]?.length);
}

export function hasErrorListener(emitter: object): boolean {
  return hasListener(emitter, 'error');
}

/** Logs each kind of error once, so that a server that is down does not fill the console with its tiles. */
export function errorLogger(): (error: GlobeTilesError) => void {
  const logged = new Set<string>();
  return (error) => {
    const kind = `${error.code} ${error.status} ${error.url?.replace(/\d+/g, '')}`;
    if (!logged.has(kind)) console.error(error);
    logged.add(kind);
  };
}
