import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    seed: { type: 'string', default: process.env.SEED ?? '1' },
    entrants: { type: 'string' },
    courses: { type: 'string' },
    profile: { type: 'boolean', default: false },
    'timing-only': { type: 'boolean', default: false },
  },
});

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function countOf(option) {
  if (!/^[1-9]\d*$/.test(values[option])) refuse(`--${option} takes a whole number from 1, not "${values[option]}".`);
  return Number(values[option]);
}

export function checkNames(kind, given, known) {
  const stranger = given.find((name) => !known.includes(name));
  if (stranger !== undefined) refuse(`There is no ${kind} "${stranger}". Choose from ${known.join(', ')}.`);
}

/** The entries of `all` that a list option names, or every one. */
export function chosen(option, all) {
  const wanted = values[option]?.split(',') ?? Object.keys(all);
  checkNames(option.slice(0, -1), wanted, Object.keys(all));
  return Object.entries(all).filter(([name]) => wanted.includes(name));
}

export const names = positionals;
export const rounds = countOf('rounds');
export const seed = countOf('seed');
export const isProfiling = values.profile;
export const isTimingOnly = values['timing-only'];
