import { expect, test } from 'vitest';
import { mention } from '../../src/text/markup.js';
import { pingingLazily } from '../../src/views/tournaments/pings.js';

test('a call to thousands is worded only as far as it is read, and leaves nobody out', () => {
  const users = Array.from({ length: 2000 }, (_, index) => `10000000000000${1000 + index}`);
  const rows = [() => ({ type: 1, components: [] })];
  let read = 0;
  function* lines() {
    for (const user of users) {
      read++;
      yield mention(user);
    }
  }
  const messages = pingingLazily(lines(), rows);
  const first = messages.next().value;
  expect(read).toBeLessThan(200);

  const all = [first, ...messages];
  expect(all.flatMap(({ pings }) => pings.users)).toEqual(users);
  expect(all.filter((message) => message.rows.length > 0)).toEqual([all.at(-1)]);
});
