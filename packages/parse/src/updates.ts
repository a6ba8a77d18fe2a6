import type { Dependency } from '@rn/core';

/** Reads what Dependabot and Renovate write into commits and pull requests. */

const PREFIXES = /^(?:\[[^\]]{1,30}\] |:[\w+-]+: |[\w-]+(?:\([^()]*\))?!?: |\p{Extended_Pictographic}\uFE0F? )+/u;
const BUMP = /^bump (\S+) from (\S+) to (\S+)(?: in .*)?$/i;
const REQUIREMENT = /^update (\S+) requirement from (.+?) to (.+?)(?: in .*)?$/i;
const UPDATE = /^update (.+?)(?: to ([\^~<>=]*v?\d\S*|[0-9a-f]{7,40})(?: .*)?)?$/i;
const KIND_WORDS = /^(?:dependency|module|helm release) | (?:action|docker tag|docker digest|digest)$/gi;
const UPDATES_LINE = /^Updates `([^`\n]+)` from (\S+) to (\S+)/gm;
const BUMPS_LINE = /^Bumps (?:\[([^\]\n]+)\]\(\S+\)|(\S+))\sfrom\s(\S+)\sto\s(\S+)/gm;

function bare(version: string | undefined): string | undefined {
  return version?.replace(/\.$/, '').replaceAll('`', '');
}

function fromBody(body: string): Dependency[] {
  const updates = [...body.matchAll(UPDATES_LINE)].map(([, name = '', from, to]) => ({ name, from, to }));
  const bumps = [...body.matchAll(BUMPS_LINE)].map(([, linked, plain = '', from, to]) => ({
    name: linked ?? plain,
    from,
    to,
  }));
  return (updates.length > 0 ? updates : bumps).map(({ name, from, to }) => ({ name, from: bare(from), to: bare(to) }));
}

function cellsOf(row: string): string[] {
  return row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());
}

function fromTable(body: string): Dependency[] {
  const table = body.split(/\r?\n[ \t]*\r?\n/).find((part) => /^\| Package \|/.test(part)) ?? '';
  // A squash merge wraps long rows, so rows are told by counting cells and not by lines.
  const headers = cellsOf(table.slice(0, table.search(/\|\s*\|\s*:?-/) + 1));
  const cells = cellsOf(table.replace(/\s+/g, ' '));
  const [named, changed, width] = [headers.indexOf('Package'), headers.indexOf('Change'), headers.length + 1];
  const found: Dependency[] = [];
  for (let row = 2 * width; changed >= 0 && row < cells.length; row += width) {
    const name = /^\[([^\]]+)\]|^[^\s(]+/.exec(cells[row + named] ?? '');
    const [, from, to] = /`([^`]+)` (?:->|→) `([^`]+)`/.exec(cells[row + changed] ?? '') ?? [];
    if (name && to) found.push({ name: (name[1] ?? name[0]).replaceAll('&#8203;', ''), from, to });
  }
  return found;
}

function fromSubject(subject: string): Dependency[] {
  const [, name, from, to] = BUMP.exec(subject) ?? REQUIREMENT.exec(subject) ?? [];
  if (name) return [{ name, from: bare(from), to: bare(to) }];
  const [, words, target] = UPDATE.exec(subject.replace(/(?: \(major\)| \[security\])+$/i, '')) ?? [];
  // "Update Cargo.lock" names a file, not a dependency.
  if (!words || (!target && /^\S+\.(?:lock|json|ya?ml|toml|sum|mod)$/.test(words))) return [];
  return [{ name: words.replace(KIND_WORDS, ''), to: target }];
}

/** The dependencies that one commit or pull request updates; none where it does something else. */
export function parseUpdates(title: string, body: string): Dependency[] {
  const subject = title
    .slice(0, 500)
    .replace(PREFIXES, '')
    .replace(/ \([#!]\d+\)$/, '');
  const [tabled, titled] = [fromTable(body), fromSubject(subject)];
  const found = tabled.length > 0 ? tabled : titled.length > 0 || !/^bump /i.test(subject) ? titled : fromBody(body);
  return [...new Map(found.map((each) => [JSON.stringify(each), each])).values()];
}
