import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { GUIDES, PAGES, read, withoutBlocks, withoutCode } from './manual.js';

const LINK = /(?:\]\(|<img src=")(?!https?:)([^)"#]*)(?:#([^)]*))?[)"]/g;

function linksIn(page: string) {
  return [...withoutCode(read(page)).matchAll(LINK)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

const filesLinkedFrom = (page: string) => linksIn(page).map(({ file }) => file);

/** As GitHub makes them from the headings. */
function anchorsOf(page: string): string[] {
  return [...withoutBlocks(read(page)).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('every link in %s leads to a file, and to a heading if it names one', (page) => {
  const isBroken = ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  expect(linksIn(page).filter(isBroken)).toEqual([]);
});

test('the README lists every guide', () => {
  const listed = filesLinkedFrom('README.md');
  expect(GUIDES.filter((guide) => !listed.includes(guide))).toEqual([]);
});

test('every picture is shown on some page', () => {
  const shown = PAGES.flatMap(filesLinkedFrom);
  expect(readdirSync('docs/images').filter((name) => !shown.includes(`docs/images/${name}`))).toEqual([]);
});
