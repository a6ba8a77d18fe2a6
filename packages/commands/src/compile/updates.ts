import {
  bumpOfUpdate,
  type Commit,
  type Config,
  changelogUrlOf,
  type Dependency,
  describeUpdate,
  groupBy,
  highestBump,
  lowerBump,
  match,
  matchesAny,
  matchesPath,
  mergeEntries,
  type Note,
  type PlacedEntry,
  type Source,
} from '@rn/core';
import { parseUpdates } from '@rn/parse';

/** The changes that dependency bots make. */

/** The place of an author among the config's bots; -1 for anyone else. */
function rankOf(names: (string | null | undefined)[], { dependencies }: Config): number {
  const own = names.filter((name) => name && matchesAny(dependencies.bots, name));
  return dependencies.bots.findIndex((bot) => own.some((name) => match(bot, name ?? '')));
}

function rankOfAuthor({ authors: [author] }: Source, config: Config): number {
  return rankOf([author?.login, author?.name, author?.email], config);
}

/** Undefined for a change that is no bot's update; else its notes, or why it has none. */
export function readUpdates(
  source: Source,
  commits: Commit[],
  paths: string[],
  config: Config,
): Note[] | string | undefined {
  const rules = config.dependencies;
  if (rules.updates !== 'list') return undefined;
  const ofCommits = commits.flatMap(({ author, message, sha }) => {
    const [title = '', ...body] = message.split('\n');
    const bot = rankOf([author.name, author.email], config);
    return bot < 0 ? [] : parseUpdates(title, body.join('\n')).map((dependency) => ({ dependency, bot, sha }));
  });
  const bot = rankOfAuthor(source, config);
  const ofPull = bot < 0 ? [] : parseUpdates(source.title, source.body);
  // A pull request's table says more than a subject, but a person's commits on it say nothing.
  const isFuller = ofPull.length > ofCommits.length || (ofPull[0]?.from && !ofCommits[0]?.dependency.from);
  const found = isFuller ? ofPull.map((dependency) => ({ dependency, bot, sha: source.commit ?? '' })) : ofCommits;
  if (found.length === 0) return undefined;
  const globs = rules.paths.every((glob) => glob.startsWith('!')) ? ['.', ...rules.paths] : rules.paths;
  if (paths.length > 0 && !paths.some((path) => matchesPath(globs, path)))
    return 'it updates dependencies only outside "dependencies.paths"';
  const kept = found.filter(({ dependency }) => !matchesAny(rules.exclude, dependency.name));
  if (kept.length === 0) return 'it updates only what "dependencies.exclude" names';
  return kept.map(({ dependency, bot: rank, sha }) => ({
    text: dependency.name,
    format: 'text',
    type: 'deps',
    dependency,
    fields: { pr: String(source.pr ?? ''), commit: sha, bot: String(rank) },
  }));
}

/** The one dependency that a bot's title names, where repeated bumps are to be folded. */
export function foldableUpdate(source: Source, config: Config): Dependency | undefined {
  const isWanted = config.dependencies.updates === 'fold' && rankOfAuthor(source, config) >= 0;
  const [only, second] = isWanted ? parseUpdates(source.title, '') : [];
  return only?.to && !second ? only : undefined;
}

function foldOne(run: PlacedEntry[], config: Config): PlacedEntry {
  const [first, last] = [run[0], run.at(-1)] as [PlacedEntry, PlacedEntry];
  const latest = last.entry.dependency as Dependency;
  const dependency = { ...latest, from: first.entry.dependency?.from };
  const entry = { ...run.map((each) => each.entry).reduce(mergeEntries), dependency };
  if (last.entry.origin === 'title') {
    const text = last.entry.text.replace(` from ${latest.from} `, () =>
      dependency.from ? ` from ${dependency.from} ` : ' ',
    );
    return { ...first, entry: { ...entry, text }, bump: highestBump(run.map(({ bump }) => bump)) };
  }
  dependency.url ||= changelogUrlOf(dependency, config.dependencies);
  return {
    ...first,
    entry: { ...entry, text: describeUpdate(dependency), fields: last.entry.fields ?? {} },
    bump: lowerBump(bumpOfUpdate(dependency), config.dependencies['bump-cap']),
  };
}

/** One entry for each dependency, at its first place, from its first version to its last. Also applies the caps. */
export function foldUpdates(placed: PlacedEntry[], config: Config): PlacedEntry[] {
  const keyOf = (each: PlacedEntry): unknown => {
    const { dependency, origin, text } = each.entry;
    if (!dependency) return each;
    // The same package in two folders has two histories.
    const folder = origin === 'title' ? / in (\/\S*)/.exec(text)?.[1] : '';
    const sections = each.placements.flatMap(({ steps }) => steps.map(({ title }) => title));
    return JSON.stringify([dependency.name, folder, sections]);
  };
  const capped = placed.map((each) => ({ ...each, bump: lowerBump(each.bump, config.versioning['bump-cap']) }));
  const folded = [...groupBy(capped, keyOf).values()].flatMap((run) =>
    run[0]?.entry.dependency ? foldOne(run, config) : run,
  );
  const botOf = ({ entry }: PlacedEntry): number => (entry.origin === 'dependency' ? Number(entry.fields?.bot) : -1);
  return folded.sort((a, b) => botOf(a) - botOf(b));
}
