import { capitalise, type Diagnostic, type LedgerItem, placeOf, type Release, type Severity } from '@rn/core';
import { splitCodeSpans, withoutControls } from '../spans.ts';
import { escapeHtml, linkTo } from './markup.ts';
import type { Item, Link, Tone, View } from './model.ts';

type Badges<Key extends string> = Record<Key, { label: string; tone: Tone }>;

export const STATUSES: Badges<LedgerItem['status']> = {
  attention: { label: 'Needs attention', tone: 'warning' },
  skipped: { label: 'Skipped', tone: 'plain' },
  listed: { label: 'Listed', tone: 'good' },
};

const SEVERITIES: Badges<Severity> = {
  error: { label: 'Error', tone: 'danger' },
  warning: { label: 'Warning', tone: 'warning' },
  notice: { label: 'Notice', tone: 'plain' },
};

function plainHtml(text: string): string {
  const parts = splitCodeSpans(text).map(({ text, code }) =>
    code ? `<code>${escapeHtml(text.replace(/^`+|(?<!`)`+$/g, ''))}</code>` : escapeHtml(text),
  );
  return `<p>${parts.join('')}</p>`;
}

function subjectLinks({ pr, issue, commit }: LedgerItem | Diagnostic, { repository }: Release): Link[] {
  return [
    ...(pr ? [linkTo(`#${pr}`, repository?.url, `pull/${pr}`)] : []),
    ...(issue ? [linkTo(`#${issue}`, repository?.url, `issues/${issue}`)] : []),
    ...(commit ? [linkTo(commit.slice(0, 7), repository?.url, `commit/${commit}`)] : []),
  ];
}

function kindOf({ pr, issue, fragment }: LedgerItem): string {
  if (fragment) return 'Fragment';
  if (issue) return 'Issue';
  return pr ? 'Pull request' : 'Commit';
}

export function ledgerView(release: Release): View {
  const itemOf = (item: LedgerItem): Item => ({
    html: plainHtml(item.title || item.fragment || kindOf(item)),
    detail: withoutControls(capitalise(item.reason)),
    badge: STATUSES[item.status],
    links: [
      ...subjectLinks(item, release),
      ...(item.title && item.fragment ? [linkTo(item.fragment, undefined, '')] : []),
    ],
    values: { status: [STATUSES[item.status].label], kind: [kindOf(item)] },
  });
  return {
    key: 'ledger',
    title: 'Ledger',
    noun: ['change', 'changes'],
    facets: [
      { key: 'status', title: 'Status', order: Object.values(STATUSES).map(({ label }) => label) },
      { key: 'kind', title: 'Kind' },
    ],
    items: release.ledger.map(itemOf),
  };
}

export function diagnosticsView(release: Release): View {
  const itemOf = (diagnostic: Diagnostic): Item => ({
    html: plainHtml(capitalise(diagnostic.message)),
    badge: SEVERITIES[diagnostic.severity],
    links: subjectLinks(diagnostic, release),
    values: { severity: [SEVERITIES[diagnostic.severity].label], code: [diagnostic.code] },
    ...((diagnostic.file ?? diagnostic.line) ? { detail: withoutControls(placeOf(diagnostic)) } : {}),
    ...(diagnostic.fix ? { fix: withoutControls(diagnostic.fix) } : {}),
  });
  return {
    key: 'diagnostics',
    title: 'Diagnostics',
    noun: ['diagnostic', 'diagnostics'],
    facets: [
      { key: 'severity', title: 'Severity', order: Object.values(SEVERITIES).map(({ label }) => label) },
      { key: 'code', title: 'Code' },
    ],
    items: release.diagnostics.map(itemOf),
  };
}
