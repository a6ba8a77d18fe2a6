import { type Config, compareVersions, type Diagnostic } from '@rn/core';
import { bodyOf } from './body.ts';
import { contentFaults, unreleasedFaults } from './content-faults.ts';
import { type Fault, faultIf, headingFaults, orderFaults, orderOf, titleFaults } from './faults.ts';
import type { ChangelogOutline, ChangelogSection } from './outline.ts';
import { holdOf, unreleasedOf } from './unreleased.ts';

function oldestOf(sections: ChangelogSection[]): ChangelogSection | undefined {
  const ordered = sections.flatMap((section) => {
    const order = orderOf(section.version);
    return order ? [{ section, order }] : [];
  });
  const [first] = ordered;
  return first && ordered.reduce((low, each) => (compareVersions(each.order, low.order) <= 0 ? each : low)).section;
}

function sectionFaults(outline: ChangelogOutline, config: Config): Fault[] {
  const hold = holdOf(outline, config);
  const isHeld = ({ start }: { start: number }): boolean => hold !== null && start >= hold.start && start < hold.end;
  const checked = outline.sections.filter(({ version }) => version === null || config.changelog.checked === 'all');
  const oldest = oldestOf(checked);
  return [
    ...faultIf(hold?.reason === '', 'held-reason', hold?.line ?? 1, 'the release is held; say why below this heading'),
    ...checked.flatMap((section) => {
      const { description, groups } = bodyOf(outline, section);
      const body = { description, groups: groups.filter((group) => !isHeld(group)) };
      return [
        ...headingFaults(section, outline, section === oldest),
        ...(section.version === null ? unreleasedFaults(section, body, config) : []),
        ...contentFaults(section, body, config),
      ];
    }),
  ];
}

/** Applies the rules that `changelog.rules` switches on. Each diagnostic's code is the name of its rule. */
export function validateChangelog(file: string, outline: ChangelogOutline, config: Config): Diagnostic[] {
  const { unclosed } = outline;
  const heading = `## Unreleased${config.unreleased['release-type'] ? ' [minor]' : ''}`;
  const name = file.replace(/^.*[/\\]/, '');
  const faults = [
    ...faultIf(name !== 'CHANGELOG.md', 'filename', 1, `the file is named ${name}; name it CHANGELOG.md`),
    ...titleFaults(outline, config),
    ...faultIf(
      unclosed,
      'unclosed-block',
      unclosed?.line ?? 1,
      `this ${unclosed?.what === 'fence' ? 'code block' : 'comment'} hides the rest of the file; close it`,
    ),
    ...faultIf(
      !unreleasedOf(outline),
      'unreleased-missing',
      outline.sections[0]?.line ?? 1,
      'there is no Unreleased section; add one above the releases',
      heading,
    ),
    ...orderFaults(outline).filter(
      ({ line }) =>
        config.changelog.checked === 'all' ||
        outline.sections.some((section) => section.version === null && section.line === line),
    ),
    ...sectionFaults(outline, config),
  ];
  return faults
    .flatMap(({ rule: code, ...fault }): Diagnostic[] => {
      const severity = config.changelog.rules[code] ?? 'off';
      return severity === 'off' ? [] : [{ severity, code, file, ...fault }];
    })
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}
