import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const guides = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

function targetsIn(page) {
  const prose = readFileSync(page, 'utf8').replace(/```[\s\S]*?```|`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target));
}

test.each(['README.md', 'CONTRIBUTING.md', ...guides])('every link in %s leads to a file', (page) => {
  expect(targetsIn(page).filter((target) => !existsSync(target))).toEqual([]);
});

test('the README lists every guide', () => {
  expect(guides.filter((guide) => !targetsIn('README.md').includes(guide))).toEqual([]);
});
