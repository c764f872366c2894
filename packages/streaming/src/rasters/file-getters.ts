const fileGetters = /* @__PURE__ */ new WeakSet<object>();

/** Marks a `getTile` that always gives a `URL` or bytes, at once. A source that wraps it in its own loses the mark. */
export function givingFiles<Getter extends (...tile: never[]) => URL | Uint8Array>(getTile: Getter): Getter {
  fileGetters.add(getTile);
  return getTile;
}

export function givesFiles({ getTile }: { getTile: object }): boolean {
  return fileGetters.has(getTile);
}
