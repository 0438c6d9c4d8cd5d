import { readdirSync, readFileSync } from 'node:fs';

export const GUIDES = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

export const PAGES = ['README.md', 'CONTRIBUTING.md', ...GUIDES];

export const read = (page: string) => readFileSync(page, 'utf8');

const BLOCK = /^ *```.*\n([\s\S]*?)^ *```/gm;
const SPAN = /`([^`]+)`/g;

export const withoutBlocks = (markdown: string) => markdown.replace(BLOCK, '');
export const withoutCode = (markdown: string) => withoutBlocks(markdown).replace(SPAN, '');

/** Each line of a code block, and each piece of inline code, which may wrap over a line. */
export function codeIn(markdown: string): string[] {
  const lines = [...markdown.matchAll(BLOCK)].flatMap(([, block]) => block.split('\n'));
  const spans = [...withoutBlocks(markdown).matchAll(SPAN)].map(([, span]) => span);
  return [...lines, ...spans].map((code) => code.replace(/\s+/g, ' ').trim());
}
