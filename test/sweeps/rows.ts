import { sql } from 'kysely';

async function read(arbiter, conditionFor) {
  await arbiter.settle();
  const { db } = arbiter.bot.services.store;
  arbiter.tables ??= (await db.introspection.getTables()).map(({ name, columns }) => ({
    name,
    columns: columns.map((column) => column.name),
  }));
  const rows = {};
  for (const table of arbiter.tables) {
    const query = sql`select * from ${sql.table(table.name)} where ${conditionFor(table, arbiter.tables)}`;
    rows[table.name] = (await query.execute(db)).rows;
  }
  return rows;
}

/** Everything stored, by table, once the bot is idle. */
export const storedRows = (arbiter) => read(arbiter, () => sql`true`);

/** Only the rows that name a server, or that name by id a row which does. */
export function rowsOfServer(arbiter, { guild }) {
  // The cast also keeps an index from changing the order of the rows.
  const namesIt = (column) => sql`cast(${sql.ref(column)} as text) = ${guild.id}`;
  return read(arbiter, ({ columns }, tables) => {
    const owners = tables.filter((table) => table.columns.includes('guild_id') && table.columns.includes('id'));
    const conditions = columns.flatMap((column) => {
      if (column === 'guild_id' || column === 'id') return [namesIt(column)];
      const owner = owners.find(({ name }) => column === `${name.replace(/s$/, '')}_id`);
      const ids = owner && sql`select cast(id as text) from ${sql.table(owner.name)} where guild_id = ${guild.id}`;
      return ids ? [sql`cast(${sql.ref(column)} as text) in (${ids})`] : [];
    });
    return sql.join([sql`false`, ...conditions], sql` or `);
  });
}

/** The rows that only one of two readings has, as text. `ignored` names tables and columns. */
export function differences(before, after, ignored = []) {
  const linesOf = (rows) =>
    new Set(
      Object.entries(rows)
        .filter(([table]) => !ignored.includes(table))
        .flatMap(([table, all]) =>
          all.map((row) => `${table} ${JSON.stringify(row, (key, value) => (ignored.includes(key) ? null : value))}`),
        ),
    );
  const [was, is] = [linesOf(before), linesOf(after)];
  const only = (lines, others, sign) => [...lines].filter((line) => !others.has(line)).map((line) => `${sign} ${line}`);
  return [...only(was, is, '-'), ...only(is, was, '+')];
}
