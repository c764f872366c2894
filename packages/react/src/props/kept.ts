import { keepHeights, keepLatest, keepStyle } from './kept-function';
import { everyPart, hasParts, isSameValue, type Parts } from './same-value';

/** A prop as it was handed to an instance. It stands for every later prop that says the same. */
export interface Kept {
  readonly value: unknown;
  /** The sources in it, which the prop that replaces it may go on using. */
  readonly sources?: readonly Kept[];
  matches(next: unknown): boolean;
  /** Takes over the functions of a prop that matches, so that no stale closure is called. */
  adopt(next: unknown): void;
}

/** The library's sources note on `open` the function that made them, and its arguments. */
type Recipe = [factory: (...args: unknown[]) => { open: unknown }, ...args: unknown[]];

/** Sources and functions lie no deeper than in an entry of a stack, or in the options of a call. */
const LEVELS = 2;

/** By the name of the option. Any other function equals only itself. */
const FUNCTION_KEEPERS = new Map([
  ['fetch', keepLatest],
  ['style', keepStyle],
  ['heightAt', keepHeights],
]);

/** Sources that `previous` had too stay the same objects, so that a change to a stack reloads only what is new. */
export function keep(name: string, given: unknown, previous?: Kept): Kept {
  return keepPart(name, given, LEVELS, [...(previous?.sources ?? [])]);
}

function keepPart(name: string, given: unknown, levels: number, spare: Kept[]): Kept {
  if (hasParts(given) && typeof given.open === 'function') {
    const index = spare.findIndex((source) => source.matches(given));
    const source = index < 0 ? keepSource(given) : spare.splice(index, 1)[0];
    source.adopt(given);
    return { ...source, sources: [source] };
  }
  if (hasParts(given) && levels > 0) return keepParts(given, (key, part) => keepPart(key, part, levels - 1, spare));
  const keepFunction = typeof given === 'function' && FUNCTION_KEEPERS.get(name);
  return keepFunction ? keepFunction(given as () => unknown) : keepConstant(given);
}

function keepConstant(value: unknown): Kept {
  // Large data that was only fetched again is walked once, and known by its identity from then on.
  let latest = value;
  return { value, matches: (next) => isSameValue(latest, next), adopt: (next) => void (latest = next) };
}

function keepParts(given: Parts, keepOne: (name: string, part: unknown) => Kept): Kept {
  const parts = new Map(Object.entries(given).map(([name, part]) => [name, keepOne(name, part)]));
  const copy = (Array.isArray(given) ? [] : {}) as Parts;
  for (const [name, { value }] of parts) copy[name] = value;
  return {
    value: everyPart(copy, given, (name, part) => Object.is(copy[name], part)) ? given : copy,
    sources: [...parts.values()].flatMap(({ sources = [] }) => sources),
    matches: (next) => everyPart(copy, next, (name, part) => parts.get(name)?.matches(part) ?? false),
    adopt: (next) => parts.forEach((part, name) => part.adopt((next as Parts)[name])),
  };
}

/** A source of the application's own has no recipe, and is told by its fields alone. */
function keepSource(source: Parts): Kept {
  return keepParts(source, (name, part) => (name === 'open' && recipeOf(part) ? keepOpen(part) : keepConstant(part)));
}

function keepOpen(open: unknown): Kept {
  const recipe = recipeOf(open) as Recipe;
  const call = keepParts(recipe as unknown as Parts, (index, part) => {
    if (index === '0') return keepConstant(part);
    // The one function that is an argument by itself is the offset of `offsetTerrain`.
    return keepPart(typeof part === 'function' ? 'heightAt' : index, part, LEVELS - 1, []);
  });
  const [factory, ...args] = call.value as Recipe;
  return {
    // One that was given functions is made again, with their stand-ins.
    value: call.value === recipe ? open : factory(...args).open,
    matches: (next) => call.matches(recipeOf(next)),
    adopt: (next) => call.adopt(recipeOf(next)),
  };
}

function recipeOf(open: unknown): Recipe | undefined {
  return (open as { recipe?: Recipe } | undefined)?.recipe;
}
