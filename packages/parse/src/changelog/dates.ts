const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = `(?<month>(?:${MONTHS.join('|')})[a-z]*)\\.?,?`;
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th)?,?`;
const SPELLINGS = [
  String.raw`(?<year>\d{4})[-/](?<month>\d{1,2})[-/](?<day>\d{1,2})`,
  String.raw`(?<day>\d{1,2})\.(?<month>\d{1,2})\.(?<year>\d{4})`,
  String.raw`${MONTH} ${DAY} (?<year>\d{4})`,
  String.raw`${DAY} ${MONTH} (?<year>\d{4})`,
].map((source) => new RegExp(String.raw`\b${source}(?!\d)`, 'i'));

/** The first date in a heading as `YYYY-MM-DD`; null if there is none, or no such day. */
export function dateIn(text: string): string | null {
  for (const spelling of SPELLINGS) {
    const { year, month = '', day = '' } = spelling.exec(text)?.groups ?? {};
    if (!year) continue;
    const number = /^\d/.test(month) ? month : String(MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1);
    const date = `${year}-${number.padStart(2, '0')}-${day.padStart(2, '0')}`;
    return new Date(date).toJSON()?.startsWith(date) ? date : null;
  }
  return null;
}
