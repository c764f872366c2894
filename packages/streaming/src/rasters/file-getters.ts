/** Each `getTile` that is known to give a `URL` or bytes, at once. */
export const fileGetters = /* @__PURE__ */ new WeakSet<object>();

export function givingFiles<Getter extends (...tile: never[]) => URL | Uint8Array>(getTile: Getter): Getter {
  fileGetters.add(getTile);
  return getTile;
}
