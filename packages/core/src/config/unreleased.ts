import * as v from 'valibot';
import { type Field, flag, listOf, mapping, named, oneOf, optional, patterns, regex, setting, word } from './fields.ts';

const CHANGELOG_RULES = {
  filename: 'The file is named CHANGELOG.md.',
  title: 'It opens with a heading of level 1.',
  'title-text': 'That heading is the one in `changelog.start`.',
  'unclosed-block': 'No code block or comment is left open.',
  'no-releases': 'It has a release or an Unreleased section.',
  'unreleased-missing': 'It has an Unreleased section.',
  'unreleased-first': 'That stands above every release.',
  'unique-release': 'No version has two sections.',
  'latest-release-first': 'Releases are in descending order.',
  'latest-definition-first': 'So are their link definitions, which come before the others.',
  'release-heading': 'A heading has a version, a date and nothing else.',
  'release-heading-depth': 'It is of level 2.',
  'release-version': 'Its version is a semantic one, without `v`.',
  'release-date': 'Its date is a real one, as `YYYY-MM-DD`.',
  'release-version-link': 'Its version is a link, the oldest aside.',
  'release-version-link-reference': 'That link is defined apart from the heading.',
  'undefined-link': 'A version in brackets has a definition.',
  'no-empty-release': 'A release has a notice or a group.',
  'group-heading': 'A group has a heading of level 3.',
  'group-heading-type': 'That is one of `unreleased.groups`.',
  'group-order': 'Groups are in that order.',
  'unique-group': 'No group is in one section twice.',
  'no-empty-group': 'No group is empty.',
  'group-content': 'A known group holds a list and nothing else.',
  'no-uncategorized-changes': 'Every change is in a group.',
  'change-reference': 'A released change names a pull request, a commit or a ticket.',
  'change-mood': 'A change seems to open with an imperative.',
  'unreleased-text': 'Nothing stands between Unreleased and its first group.',
  'only-notes': 'Unreleased has a known group, if it has any.',
  'no-changes': 'Unreleased lists a change, unless it is for no release.',
  'held-reason': 'A hold says why.',
  'release-type': 'See `unreleased.release-type`.',
  'no-release-signature': 'See `unreleased.no-release-signature`.',
  funder: 'See `unreleased.funders`.',
};

export type ChangelogRule = keyof typeof CHANGELOG_RULES;
const SEVERITIES = ['error', 'warning', 'off'] as const;

export const changelogRules: Field<Record<string, (typeof SEVERITIES)[number] | undefined>> = mapping(
  Object.fromEntries(Object.entries(CHANGELOG_RULES).map(([name, rule]) => [name, optional(oneOf(SEVERITIES), rule)])),
);

const flagOrRegex = v.union([flag, regex], 'true, false or a regular expression between slashes');

export const unreleased = mapping({
  enabled: setting(flag, false, 'Take notes from the Unreleased section of the changelog file.'),
  optional: setting(flag, false, 'A change that leaves the changelog alone needs no other note.'),
  groups: setting(listOf(word), [], 'The headings that validation accepts, in their order.'),
  types: setting(named(patterns), {}, "Headings that give a type. A section's own title and types always do."),
  'other-groups': setting(
    oneOf(['entries', 'passage']),
    'entries',
    'Any other group gives entries with its heading as their scope, or is printed whole before the sections.',
  ),
  layout: setting(
    oneOf(['template', 'written']),
    'template',
    'In the file, the release is printed by the template, or moved there as it was written.',
  ),
  'after-release': setting(oneOf(['keep', 'remove']), 'keep', 'What becomes of the Unreleased heading.'),
  links: setting(
    oneOf(['none', 'compare', 'tag']),
    'none',
    "What the definition of a version's link at the end of the file points to.",
  ),
  held: setting(patterns, [], 'While there is such a heading outside the releases, nothing is released.'),
  'release-type': setting(
    flag,
    false,
    'The heading ends with `[major]`, `[minor]`, `[patch]` or `[no-release]`, which decides the bump.',
  ),
  'no-release-signature': setting(flagOrRegex, false, 'Such a section must say that nothing functional changes.'),
  funders: setting(flagOrRegex, false, 'The section must say who funded the work.'),
  notice: optional(word, 'Opens the release. `{link}` is the pull request that last changed the file.'),
});
