export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
export const median = (values) => quantile(values, 0.5);
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Whole digits are all kept, and fractions to three significant figures. */
function textOf(value) {
  if (typeof value !== 'number') return value ?? '';
  return value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
}

/** Prints objects as the rows of a Markdown table, ready to paste into docs/performance.md. */
export function printTable(title, rows) {
  const heads = [...new Set(rows.flatMap(Object.keys))];
  const lines = [heads, ...rows.map((row) => heads.map((head) => textOf(row[head])))];
  const widths = heads.map((_, column) => Math.max(3, ...lines.map((cells) => cells[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  console.log(`\n${title}\n`);
  for (const cells of lines) console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
}

export function printVerdict(misses) {
  console.log(misses.length > 0 ? `\nMissed: ${misses.join('; ')}.` : '\nAll targets are met.');
}

/** Milliseconds of the process's CPU time, which other work on the machine disturbs less than it does the clock. */
export function cpuTimeOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}
