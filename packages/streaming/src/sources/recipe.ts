/**
 * Notes the function that made a source, and its arguments, so that the React package can tell a source that was only
 * written again from one that has changed. It is kept on `open`, where a copy with its own `open` does not inherit it.
 */
export function withRecipe<Source extends { open: object }>(source: Source, ...recipe: unknown[]): Source {
  Object.assign(source.open, { recipe });
  return source;
}
