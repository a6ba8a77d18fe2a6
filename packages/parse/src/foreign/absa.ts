import { field, groupBy, isMapping, overlay } from '@rn/core';
import * as v from 'valibot';
import { parseYaml } from '../yaml.ts';
import { rowTemplate } from './absa-rows.ts';
import { fromPythonRegex } from './python-regex.ts';
import type { Imported } from './reader.ts';

/** The names that the preset gives to the service chapters, by their titles. */
const SERVICE_CHAPTERS: Record<string, string> = {
  'Closed Issues without User Defined Labels': 'issues-without-labels',
  'Closed Issues without Pull Request': 'issues-without-pull-request',
  'Merged PRs without Issue and User Defined Labels': 'merged-without-labels',
  'Closed PRs without Issue and User Defined Labels': 'closed-without-labels',
  "Merged PRs Linked to 'Not Closed' Issue": 'open-issues',
  'Direct commits': 'direct-commits',
  'Others - No Topic': 'others',
};

/** Given by the workflow run, so the config needs none of them. */
const PER_RUN = [
  'tag-name',
  'from-tag-name',
  'pr-number',
  'github-repository',
  'version-tag',
  'should-exist',
  'location',
  'verbose',
];

const labelList = v.optional(field.listOf(field.word));
const chapter = v.object({
  title: field.word,
  label: labelList,
  labels: labelList,
  hidden: v.optional(field.flag),
  order: v.optional(field.integer),
  'catch-open-hierarchy': v.optional(field.flag),
});
type Chapter = v.InferOutput<typeof chapter>;

const split = (text: string): string[] => text.split(/[,\n]/).flatMap((item) => item.trim() || []);
const isTrue = (text: string): boolean => /^(?:true|1|yes|y|on)$/i.test(text.trim());
const labelsOf = ({ label, labels }: Chapter): string[] => (labels ?? label ?? []).flatMap(split);
const serviceName = (title: string): string | undefined => SERVICE_CHAPTERS[title.replace(/\s*⚠️?$/u, '')];

function sectionsOf(chapters: Chapter[]): object[] {
  // The icon goes on the later chapters in the order of definition, whatever the print order.
  const merged = [...groupBy(chapters, ({ title }) => title)].map(([title, same], index, all) => {
    const labels = [...new Set(same.flatMap(labelsOf))];
    const takes = same.some((each) => each['catch-open-hierarchy'])
      ? { when: [{ kind: 'parent', state: 'open', ...(labels.length > 0 ? { labels } : {}) }], exclusive: true }
      : { labels };
    const section = { title, ...takes, ...(same.at(-1)?.hidden ? { hidden: true } : {}), priority: all.length - index };
    return { section, order: same.find(({ order }) => order !== undefined)?.order ?? Number.MAX_SAFE_INTEGER };
  });
  return merged.sort((a, b) => a.order - b.order).map(({ section }) => section);
}

class AbsaImport {
  readonly lost: string[] = [];
  readonly #inputs: Record<string, string>;

  constructor(inputs: Record<string, string>) {
    this.#inputs = inputs;
  }

  #chapters(name: string, text: string): Chapter[] {
    return [parseYaml(name, text).value].flat().flatMap((item, index) => {
      const { value } = field.validate(chapter, item);
      if (!value) this.lost.push(`${name}[${index}]`);
      return value ?? [];
    });
  }

  #services(name: string, titles: string[]): string[] {
    this.lost.push(...titles.filter((title) => !serviceName(title)).map((title) => `${name}: ${title}`));
    return titles.flatMap((title) => serviceName(title) ?? []);
  }

  #exclusions(name: string, text: string): object {
    const { value } = parseYaml(name, text);
    const layers = Object.entries(isMapping(value) ? value : {}).map(([title, groups]) => {
      const except = [groups].flat().map((labels) => ({ 'all-labels': labels }));
      return title === '*'
        ? { except }
        : { sections: Object.fromEntries(this.#services(name, [title]).map((each) => [each, { except }])) };
    });
    return { attention: layers.reduce<unknown>(overlay, {}) };
  }

  #row(name: string, key: string, format: string, lead = ''): object {
    const { template, unknown } = rowTemplate(format, lead);
    this.lost.push(...unknown.map((placeholder) => `${name}: {${placeholder}}`));
    return { templates: { [key]: template } };
  }

  /** The layer of config for one input; undefined for an input that is not known. */
  layerFor(name: string, text: string): object | undefined {
    const inputs = this.#inputs;
    const scope = text.trim().toLowerCase();
    const layers: Record<string, () => object> = {
      chapters: () => ({ sections: sectionsOf(this.#chapters(name, text)) }),
      'super-chapters': () => ({
        supersections: {
          sections: this.#chapters(name, text).map((each) => ({ title: each.title, labels: labelsOf(each) })),
        },
      }),
      'skip-release-notes-labels': () => ({ skip: [{ labels: split(text) }] }),
      'skip-labels': () => ({ check: { exempt: [{ labels: split(text) }] } }),
      'skip-placeholders': () => ({
        description: { placeholders: split(text).map((word) => `/^${word.replace(/\W/g, '\\$&')}\\b/`) },
      }),
      'release-notes-title': () => ({ description: { headings: [fromPythonRegex(text)] } }),
      title: () => ({
        description: {
          headings: [...new Set([text, inputs['release-notes-title'] ?? text])].map((each) => fromPythonRegex(each)),
        },
      }),
      'published-at': () => ({ issues: { 'closed-since': isTrue(text) ? 'publication' : 'commit' } }),
      hierarchy: () => ({ issues: { hierarchy: isTrue(text) } }),
      'coderabbit-support-active': () => {
        const heading = fromPythonRegex(inputs['coderabbit-release-notes-title'] ?? 'Summary by CodeRabbit');
        return { description: { summaries: { headings: isTrue(text) ? [heading] : [] } } };
      },
      'coderabbit-release-notes-title': () => ({}),
      'coderabbit-summary-ignore-groups': () => ({ description: { summaries: { 'ignore-groups': split(text) } } }),
      'duplicity-scope': () => ({
        match: scope === 'none' || scope === 'service' ? 'first' : 'all',
        attention: { match: scope === 'none' || scope === 'custom' ? 'first' : 'all' },
      }),
      'duplicity-icon': () => ({ templates: { vars: { repeated: text } } }),
      'open-hierarchy-sub-issue-icon': () => ({ templates: { vars: { open: text } } }),
      'print-empty-chapters': () => ({ 'empty-sections': isTrue(text) ? 'print' : 'omit' }),
      warnings: () => ({ attention: { print: isTrue(text) } }),
      'hidden-service-chapters': () => ({
        attention: {
          sections: Object.fromEntries(this.#services(name, split(text)).map((each) => [each, { hidden: true }])),
        },
      }),
      'service-chapter-order': () => ({ attention: { first: this.#services(name, split(text)) } }),
      'service-chapter-exclude': () => this.#exclusions(name, text),
      'row-format-issue': () => this.#row(name, 'issue', text),
      'row-format-hierarchy-issue': () => this.#row(name, 'parent', text),
      'row-format-pr': () => this.#row(name, 'entry', text, '{{vars.pr}}'),
      'row-format-link-pr': () => ({ templates: { vars: { pr: isTrue(text) ? 'PR: ' : '' } } }),
    };
    if (PER_RUN.includes(name)) return {};
    // An expression has a value only while the workflow runs.
    return Object.hasOwn(layers, name) && !text.includes('${{') ? layers[name]?.() : undefined;
  }
}

/** The `with:` inputs of AbsaOSS's three actions, taken together, as a config. */
export function importAbsaInputs(inputs: Record<string, string>): Imported {
  const reader = new AbsaImport(inputs);
  // The check's "title" comes last, since it adds to the generator's heading.
  const given = Object.entries(inputs).filter(([, text]) => text.trim() !== '');
  const layers = given
    .sort(([a], [b]) => Number(a === 'title') - Number(b === 'title'))
    .map(([name, text]) => {
      const layer = reader.layerFor(name, text);
      if (!layer) reader.lost.push(name);
      return layer ?? {};
    });
  return { config: layers.reduce<unknown>(overlay, { preset: 'absa' }), lost: reader.lost };
}
