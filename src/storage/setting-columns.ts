import { type Table, type Values, valueIfAbsent, valuesBy } from '../domain/settings/setting.js';
import { flag, fromJson, parsingOnce } from './columns.js';

type Loose = Readonly<Record<string, unknown>>;

type Row = Loose & { settings: string };

function readerOf(table: Table): (row: Row) => Loose {
  const inColumns = Object.entries(table).flatMap(([key, { column, kind }]) =>
    column === undefined ? [] : { key, column, isSwitch: kind.form.type === 'switch' },
  );
  const parsed = parsingOnce((text) => {
    const json = fromJson<Loose>(text);
    return valuesBy(table, (entry, key) => (key in json ? json[key] : valueIfAbsent(entry)));
  });
  return (row) => {
    const values: Record<string, unknown> = { ...parsed(row.settings) };
    for (const { key, column, isSwitch } of inColumns) values[key] = isSwitch ? row[column] === 1 : row[column];
    return values;
  };
}

const readers = new WeakMap<Table, (row: Row) => Loose>();

/** A setting is in the column that its entry names, or else in the JSON of the `settings` column. */
export function settingsFromRow<Of extends Table>(table: Of, row: Row): Values<Of> {
  const read = readers.get(table) ?? readerOf(table);
  readers.set(table, read);
  return read(row) as Values<Of>;
}

/** Writes every setting, so that a later change of its default leaves the row as it is. */
export function settingsToRow<Of extends Table>(table: Of, values: Values<Of>): { settings: string } {
  const row: Record<string, unknown> = {};
  const json: Record<string, unknown> = {};
  for (const [key, { column }] of Object.entries(table)) {
    const value = values[key];
    if (column === undefined) json[key] = value;
    else row[column] = typeof value === 'boolean' ? flag(value) : value;
  }
  return { ...row, settings: JSON.stringify(json) };
}
