import { conditions } from './condition.ts';
import {
  flag,
  integer,
  listOf,
  mapping,
  oneOf,
  optional,
  pattern,
  patterns,
  required,
  setting,
  word,
} from './fields.ts';

const requirement = mapping({
  when: setting(conditions, [], 'The rule applies only where one of these holds. Unset, to all but bots.'),
  labels: setting(patterns, [], 'The pull request needs one of these labels.'),
  'no-labels': setting(patterns, [], 'It may have none of these labels.'),
  title: optional(pattern, 'Its title must match this.'),
  description: optional(pattern, 'Its description must match this.'),
  note: setting(flag, false, 'It needs a real note, and cannot opt out.'),
  message: optional(word, 'Says what is wanted, in place of the patterns.'),
  example: optional(word, 'Offered as text to paste when the rule is broken.'),
});

const statusLabel = mapping({
  label: required(word, 'The label.'),
  status: required(oneOf(['passed', 'skipped', 'failed']), 'The verdict for which it is set.'),
  when: setting(conditions, [], 'It is set only where one of these holds too.'),
});

export const check = mapping({
  exempt: setting(conditions, [], 'A pull request that meets one of these is not checked. The draft still lists it.'),
  'title-suffices': optional(conditions, 'Where one of these holds, the title passes for a note. Unset, always.'),
  'missing-note': setting(oneOf(['error', 'warning']), 'error', 'How grave a description with no notes section is.'),
  require: setting(listOf(requirement), [], 'Further rules that a pull request must meet.'),
  'set-labels': setting(listOf(statusLabel), [], 'The first of these that fits is set, and the others are removed.'),
  'write-fragment': setting(flag, false, "Keep a fragment on the pull request's branch in step with its description."),
  'most-fragments': optional(integer, 'The most fragments that one pull request may add.'),
  'attach-milestone': setting(flag, false, 'Give a merged pull request the next open milestone, if it has none.'),
});
