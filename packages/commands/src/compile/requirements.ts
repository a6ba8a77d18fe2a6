import {
  type Config,
  type Diagnostic,
  error,
  type Facts,
  type FieldRule,
  firstMatching,
  match,
  plainOnly,
  quote,
  type Source,
  whyAnyHolds,
  withoutComments,
} from '@rn/core';
import { type DescriptionContext, parseTitle } from '@rn/parse';
import { extensionOf, renderFragment } from '@rn/render';
import { type Reading, waysToANote } from './reading.ts';

/** What the check asks of a pull request beyond a readable note. */

export function brokenRules({ check }: Config, facts: Facts, { origin }: Reading): Diagnostic[] {
  // A bot cannot be asked to follow a rule, unless the rule says whom it is for.
  const applying = check.require.filter(({ when }) =>
    when.length > 0 ? whyAnyHolds(when, facts) : !facts.author?.bot,
  );
  return applying.flatMap(({ labels, 'no-labels': banned, title, description, note, message, example }) => {
    const forbidden = firstMatching(banned, facts.labels);
    const faults: [code: string, isBroken: unknown, found: string, wanted: string][] = [
      [
        'missing-label',
        labels.length > 0 && !firstMatching(labels, facts.labels),
        'a label is missing',
        `add one of the labels ${labels.join(', ')}`,
      ],
      ['forbidden-label', forbidden, `it has the label ${quote(forbidden ?? '')}`, 'it cannot be merged with that'],
      [
        'bad-title',
        title && !match(title, facts.title),
        `the title is ${quote(facts.title)}`,
        `it must match ${title}`,
      ],
      [
        'bad-description',
        description && !match(description, withoutComments(facts.body)),
        'the description lacks something',
        `it must match ${description}`,
      ],
      [
        'note-required',
        note && origin === null,
        'it opts out of the release notes',
        'a change of this kind needs a real note',
      ],
    ];
    return faults.flatMap(([code, isBroken, found, wanted]) =>
      isBroken ? [error(code, `${found}; ${message ?? wanted}`, example ? { fix: example } : {})] : [],
    );
  });
}

/** The note that a title would make, as text to paste. */
export function suggestedNote(source: Source, { config, vocabulary }: DescriptionContext): string {
  return parseTitle(source.title, vocabulary.types).text || plainOnly(config.description.placeholders).at(-1) || 'TBD';
}

function missingFragment({ pr, title }: Source, { config, vocabulary }: DescriptionContext): Diagnostic {
  const rules = config.fragments;
  const types = vocabulary.types.filter((type) => !Object.hasOwn(rules['text-for'], type));
  const note = {
    text: title || 'Say what changes',
    type: types.find((type) => /fix|bug/i.test(type)) ?? types[0] ?? '',
    issues: pr ? [pr] : [],
  };
  const isNeeded = ({ required, means, 'optional-for': optional }: FieldRule): boolean =>
    (required || optional.length > 0) && (means === undefined || means === 'scope');
  const fields = Object.entries(rules.fields).flatMap(([key, rule]) =>
    isNeeded(rule) ? [[key, rule['one-of'][0] ?? '...']] : [],
  );
  const stem =
    rules.syntax === 'file-name'
      ? `${pr ?? '<issue>'}.${note.type}`
      : rules['named-for-pr']
        ? (pr ?? '<number>')
        : '<any name>';
  const path = `${rules.directory}/${rules['per-version'] ? '<next version>/' : ''}${stem}${extensionOf(rules)}`;
  const [skipLine] = plainOnly(config.description['skip-lines']);
  const optOut = skipLine
    ? `, or put ${skipLine} on a line of the description if users will not notice this change`
    : '';
  const fix = renderFragment(
    { notes: [note], pr: pr ?? undefined, fields: Object.fromEntries(fields) },
    { rules, repositoryUrl: null },
  );
  return {
    severity: config.check['missing-note'],
    code: 'missing-note',
    message: `there is no fragment; add ${path}, like this${optOut}`,
    fix: fix.trimEnd(),
  };
}

function missingChangelogEntry(source: Source, context: DescriptionContext): Diagnostic {
  const { unreleased, changelog, check } = context.config;
  const heading =
    unreleased['after-release'] === 'remove' ? `## Unreleased${unreleased['release-type'] ? ' [patch]' : ''}\n\n` : '';
  return {
    severity: check['missing-note'],
    code: 'missing-note',
    message: `${changelog.file} does not tell of this change; add this ${heading ? 'above its releases' : 'under Unreleased'}`,
    fix: `${heading}### ${unreleased.groups[0] ?? Object.keys(unreleased.types)[0] ?? 'Changed'}\n\n- ${suggestedNote(source, context)}`,
  };
}

export function missingNote(source: Source, { description }: Reading, context: DescriptionContext): Diagnostic {
  const { config } = context;
  const { headings, fences, none } = config.description;
  const { directory } = config.fragments;
  const [heading, optOut, text] = [plainOnly(headings)[0], plainOnly(none)[0], suggestedNote(source, context)];
  if (config.unreleased.enabled && !directory && !heading) return missingChangelogEntry(source, context);
  if (directory && !heading && fences.length === 0) return missingFragment(source, context);
  const isStarted = description.line !== null;
  const labels = waysToANote(config).filter((label) => !firstMatching([label], source.labels));
  const needsLabel = labels.length === waysToANote(config).length && labels.length > 0;
  const ways = [
    ...(needsLabel
      ? [`have it labelled ${labels.map(quote).join(' or ')}`]
      : [isStarted ? 'write what changes for users here' : 'add a section like this to the description']),
    ...(directory ? [`add a fragment to ${directory}/`] : []),
    ...(optOut && (needsLabel || labels.length === 0)
      ? [`write "${optOut}" as the note if users will not notice this change`]
      : []),
  ];
  const section = heading
    ? `${heading.endsWith(':') ? '' : '## '}${heading}\n\n- ${text}`
    : `\`\`\`${fences[0] ?? ''}\n${text}\n\`\`\``;
  const found = isStarted
    ? 'the release notes are empty, or still as the template has them'
    : 'there is no release note';
  return {
    severity: isStarted ? 'error' : config.check['missing-note'],
    code: 'missing-note',
    message: `${found}; ${ways.join(', or ')}`,
    ...(description.line === null ? {} : { line: description.line }),
    ...(needsLabel ? {} : { fix: isStarted ? `${heading ? '- ' : ''}${text}` : section }),
  };
}
