import {
  type ClaimingChange,
  type Config,
  chooseBaseline,
  digest,
  failOnErrors,
  field,
  type Release,
  requireVersion,
  selectComponent,
  setupFailure,
  versionTags,
  vocabularyOf,
} from '@rn/core';
import { parseClaims, parseFragment } from '@rn/parse';
import { requireDate } from '../gather/release.ts';
import { NOBODY } from './fragments.ts';
import { compileRelease } from './release.ts';

export interface SuppliedPullRequest {
  number: number;
  title: string;
  body?: string | undefined;
  labels?: string[] | undefined;
  /** A login. That of a bot ends in `[bot]`. */
  author?: string | undefined;
  /** The files that it changes, for a config that looks at them. */
  paths?: string[] | undefined;
}

/** The makings of a release, from a program that has gathered them itself. */
export interface Supplied {
  /** In the order of merging. */
  pullRequests?: SuppliedPullRequest[] | undefined;
  /** One that names a pull request takes the place of that one's description. */
  fragments?: { path: string; text: string }[] | undefined;
  /** Unset, this is the first release. */
  previousTag?: string | undefined;
  /** Unset, it is computed. */
  tag?: string | undefined;
  /** `YYYY-MM-DD` */
  date: string;
  /** Unset, references are not linked. */
  repository?: { name: string; url: string } | undefined;
}

const { listOf, mapping, optional, setting, text, word, integer } = field;
const pullRequest = mapping({
  number: integer,
  title: text,
  body: optional(text, ''),
  labels: optional(listOf(word), ''),
  author: optional(word, ''),
  paths: optional(listOf(word), ''),
});
const shape = mapping({
  pullRequests: setting(listOf(pullRequest), [], ''),
  fragments: setting(listOf(mapping({ path: word, text })), [], ''),
  previousTag: optional(word, ''),
  tag: optional(word, ''),
  date: word,
  repository: optional(mapping({ name: word, url: word }), ''),
});

function changeOf(pull: SuppliedPullRequest, repository: string | null, config: Config): ClaimingChange {
  const { number: pr, title, body = '', labels = [], author, paths = [] } = pull;
  const login = author?.replace(/\[bot\]$/, '');
  const change = {
    ...NOBODY,
    pr,
    title,
    body,
    labels,
    authors: login ? [{ login, name: null, email: null, bot: login !== author }] : [],
    files: paths.map((path) => ({ path, status: 'modified' }) as const),
    commits: [],
    brings: [],
    originals: [],
  };
  return { ...change, claims: parseClaims(change, repository, config.history['backport-patterns']) };
}

export function compileSupplied(supplied: Supplied, config: Config): Release {
  const { value, faults } = field.validate(shape, supplied);
  if (!value) throw setupFailure('bad-usage', faults.map(({ message }) => message).join('; '));
  const { previousTag, tag, repository = null } = value;
  const component = selectComponent(config, undefined, tag ?? previousTag);
  const names = previousTag ? [requireVersion(previousTag, component).name] : [];
  const tags = versionTags(
    names.map((name) => ({ name, commit: name, committedAt: 0 })),
    component,
  );
  const line = 'main';
  const baseline = chooseBaseline({ tags, reachable: new Set(names), line, onDefaultBranch: true, prerelease: false });
  const vocabulary = vocabularyOf(config);
  const fragments = value.fragments.map(({ path, text: content }) => {
    const fragment = parseFragment(path, content, config, vocabulary);
    return { path, blob: digest(content), fragment, named: undefined };
  });
  failOnErrors(
    'content',
    fragments.flatMap(({ fragment }) => fragment.diagnostics),
  );
  return compileRelease({
    range: {
      setting: { config, target: { line, trunk: { name: line, commit: '' } } },
      component,
      tags,
      given: tag === undefined ? undefined : requireVersion(tag, component),
      declared: undefined,
      baseline,
      diagnostics: [],
    },
    prerelease: undefined,
    changes: value.pullRequests.map((pull) => changeOf(pull, repository?.name ?? null, config)),
    shipments: [],
    fragments,
    announced: { fragments: new Map(), commits: [], missed: [] },
    written: null,
    templateLines: new Set(),
    tracker: null,
    reviewers: [],
    heading: { date: requireDate(value.date), commit: null, from: names[0] ?? null, repository },
  }).release;
}
