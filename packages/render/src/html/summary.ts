import { count, needingAttention, type Release } from '@rn/core';
import { refInUrl } from '../views.ts';
import { nameOf } from './entries.ts';
import { STATUSES } from './ledger.ts';
import { escapeHtml, linkHtml, linkTo } from './markup.ts';
import type { View } from './model.ts';

function factsOf(release: Release): string[] {
  const { date, from, tag, commit, final, repository, bump, prerelease, component } = release;
  // The tag of a forecast does not exist yet, so a link to it would lead nowhere.
  const end = refInUrl(final ? tag : (commit ?? tag));
  return [
    escapeHtml(date),
    component ? escapeHtml(component) : '',
    bump === 'none' ? '' : `${bump} ${prerelease ? 'prerelease' : 'release'}`,
    from ? linkHtml(linkTo(`changes since ${from}`, repository?.url, `compare/${refInUrl(from)}...${end}`)) : '',
  ].filter(Boolean);
}

function figure(amount: number, singular: string, plural = singular): string {
  return `<li><b>${amount.toLocaleString('en-US')}</b> ${amount === 1 ? singular : plural}</li>`;
}

function attentionHtml(release: Release): string {
  const { length } = needingAttention(release);
  if (length === 0) return '';
  const place = new URLSearchParams({ view: 'ledger', status: STATUSES.attention.label });
  const label = `${count(length, 'change needs', 'changes need')} attention`;
  return `<a class="attention" href="#${escapeHtml(String(place))}">${label}</a>`;
}

export function headerHtml(release: Release, title: string, { items }: View): string {
  const { repository, contributors, ledger } = release;
  const figures = [
    figure(items.length, 'entry', 'entries'),
    figure(items.filter(({ badge }) => badge).length, 'breaking'),
    figure(contributors.length, 'contributor', 'contributors'),
    figure(ledger.filter(({ status }) => status === 'skipped').length, 'skipped'),
  ];
  const facts = factsOf(release).map((fact) => `<span>${fact}</span>`);
  return `<header>
<div>
<p class="repository">${repository ? linkHtml(linkTo(repository.name, repository.url, '')) : 'Release notes'}</p>
<h1>${escapeHtml(title)}</h1>
<p class="facts">${facts.join(' ')}</p>
</div>
<div class="summary"><ul class="figures">${figures.join('')}</ul>${attentionHtml(release)}</div>
</header>`;
}

export function contributorsHtml(release: Release): string {
  const server = release.repository?.url.replace(/\/[^/]+\/[^/]+$/, '');
  const people = release.contributors.map(({ handle, firstPr }) => {
    const name = nameOf(handle, release);
    const profile = linkTo(name, name === handle ? undefined : server, encodeURIComponent(name.slice(1)));
    return `<li>${linkHtml(profile)}${firstPr ? ' <span class="badge good">First contribution</span>' : ''}</li>`;
  });
  return people.length > 0 ? `<footer><h2>Contributors</h2><ul>${people.join('')}</ul></footer>` : '';
}
