import { readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';

const within = (node) => [node, ...(node.children ?? []).flatMap(within)];

const textOf = (heading) =>
  within(heading)
    .map((node) => node.value ?? '')
    .join('');

/** A Markdown file's code blocks, its links, and the anchors that GitHub gives its headings. */
export function readPage(path) {
  const nodes = within(fromMarkdown(readFileSync(path, 'utf8')));
  const slugger = new GithubSlugger();
  return {
    path,
    blocks: nodes
      .filter(({ type }) => type === 'code')
      .map(({ lang, value, position }) => ({ language: lang, code: value, line: position.start.line + 1 })),
    links: nodes.filter(({ url }) => url).map(({ url, position }) => ({ url, line: position.start.line })),
    anchors: nodes.filter(({ type }) => type === 'heading').map((heading) => slugger.slug(textOf(heading))),
  };
}
