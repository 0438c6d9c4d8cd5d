const FORMATS: Record<string, Intl.DateTimeFormatOptions> = {
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
  d: { dateStyle: 'short' },
  D: { dateStyle: 'long' },
  f: { dateStyle: 'long', timeStyle: 'short' },
  F: { dateStyle: 'full', timeStyle: 'short' },
};

const UNITS = [
  ['year', 31_536_000],
  ['month', 2_592_000],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** A Discord timestamp, in the reader's language and time zone. */
export function formatTime(seconds: number, style: string): string {
  if (style !== 'R') return new Date(seconds * 1000).toLocaleString(undefined, FORMATS[style]);
  const ahead = seconds - Date.now() / 1000;
  const [unit, size] = UNITS.find(([, length]) => Math.abs(ahead) >= length) ?? (['second', 1] as const);
  return new Intl.RelativeTimeFormat().format(Math.round(ahead / size), unit);
}
