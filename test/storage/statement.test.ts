import fc from 'fast-check';
import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from 'kysely';
import { expect, test } from 'vitest';
import { withStore } from '../../src/storage/database.js';
import { insertion, statement } from '../../src/storage/statement.js';

const search = (db, { ids, text }, most) => {
  const query = db.selectFrom('notes').selectAll().where('id', 'in', ids).where('id', '<>', 3);
  return (text === undefined ? query : query.where('text', '=', text)).orderBy('id').limit(most);
};

test('a kept statement gives what a fresh query does, whatever it was asked before', () =>
  withStore(':memory:', async ({ db }) => {
    await sql`create table notes (id integer primary key, text text, bytes blob)`.execute(db);
    const notes = Array.from({ length: 300 }, (_, id) => ({
      id,
      text: ['a', 'b', null][id % 3],
      bytes: Buffer.from([id]),
    }));
    const insert = insertion((db, rows) => db.insertInto('notes').values(rows).returningAll());
    expect(await insert(db, notes)).toEqual(notes);

    const kept = statement(search);
    const wanted = fc.record(
      { ids: fc.array(fc.nat(9), { maxLength: 3 }), text: fc.constantFrom('a', 'b', undefined) },
      { requiredKeys: ['ids'] },
    );
    await fc.assert(
      fc.asyncProperty(wanted, fc.nat(3), async (filter, most) => {
        expect((await kept(db, filter, most)).rows).toEqual(await search(db, filter, most).execute());
      }),
      { seed: 1, numRuns: 300 },
    );
  }));

test('one statement serves both dialects in one process, as a copy needs', async () => {
  const sent = [];
  const postgres = new Kysely({
    dialect: {
      createAdapter: () => new PostgresAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (db) => new PostgresIntrospector(db),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    },
    log: ({ query }) => void sent.push(query.sql),
  });
  const echo = statement((db, value) => db.selectNoFrom((select) => select.val(value).as('value')));
  await withStore(':memory:', async ({ db }) => {
    expect((await echo(db, 'a')).rows).toEqual([{ value: 'a' }]);
    await echo(postgres, 'b');
    expect((await echo(db, 'c')).rows).toEqual([{ value: 'c' }]);
  });
  expect(sent).toEqual(['select $1 as "value"']);
});

test('a statement outside a transaction waits for it, and never sees what it takes back', () =>
  withStore(':memory:', async (store) => {
    await sql`create table notes (id integer primary key)`.execute(store.db);
    const all = statement((db) => db.selectFrom('notes').selectAll());
    let outside;
    const preview = store.transaction(async (db) => {
      await db.insertInto('notes').values({ id: 1 }).execute();
      outside = all(store.db);
      expect((await all(db)).rows).toEqual([{ id: 1 }]);
      throw new Error('Only a preview');
    });
    await expect(preview).rejects.toThrow('Only a preview');
    expect((await outside).rows).toEqual([]);
  }));

test('a kept statement has the new columns after a migration', () =>
  withStore(':memory:', async ({ db }) => {
    const all = statement((db) => db.selectFrom('notes').selectAll());
    await sql`create table notes as select 1 as old, 2 as kept`.execute(db);
    expect((await all(db)).rows).toEqual([{ old: 1, kept: 2 }]);
    await db.schema.alterTable('notes').dropColumn('old').execute();
    expect((await all(db)).rows).toEqual([{ kept: 2 }]);
  }));

test('an insertion puts each value in its column, though rows differ in the order of their fields or leave one out', () =>
  withStore(':memory:', async ({ db }) => {
    await sql`create table notes (a text, b text default 'none')`.execute(db);
    const insert = insertion((db, rows) => db.insertInto('notes').values(rows).returningAll());
    const first = { a: '1', b: '2' };
    for (const second of [
      { a: '3', b: '4' },
      { b: '4', a: '3' },
    ]) {
      expect(await insert(db, [first, second])).toEqual([first, { a: '3', b: '4' }]);
    }
    for (const b of ['2', undefined]) expect(await insert(db, [{ a: '1', b }])).toEqual([{ a: '1', b: b ?? 'none' }]);
  }));
