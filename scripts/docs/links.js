import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readPage } from './pages.js';

function problemWith(url, page) {
  const target = new URL(url, pathToFileURL(page.path));
  if (target.protocol !== 'file:' || url.startsWith('//')) return undefined;
  const path = fileURLToPath(target);
  if (!existsSync(path)) return `${url} leads to no file.`;
  if (!target.hash || !path.endsWith('.md')) return undefined;
  return readPage(path).anchors.includes(decodeURIComponent(target.hash.slice(1)))
    ? undefined
    : `${url} leads to no heading.`;
}

/** The relative links that lead nowhere. */
export function checkLinks(pages) {
  return pages
    .flatMap((page) => page.links.map(({ url, line }) => ({ path: page.path, line, message: problemWith(url, page) })))
    .filter(({ message }) => message);
}
