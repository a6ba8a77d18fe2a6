import { type Config, type Entry, entriesOf, type Release } from '@rn/core';
import { stringify } from 'yaml';

function metaOf({ fields = {}, prs, commits }: Entry): { meta?: object } {
  const { author, pr = prs[0]?.toString(), commit = commits[0] } = fields;
  const meta = Object.entries({ author, pr, commit }).filter(([, value]) => value);
  return meta.length > 0 ? { meta: Object.fromEntries(meta) } : {};
}

/** The release as `changelog.yaml`, in which an entry's type alone says where it goes. */
export function renderManifest(release: Release, { sections }: Config): string {
  const typeOf = (section: string): string | undefined => sections.find(({ title }) => title === section)?.types[0];
  const changes = release.sections.flatMap((section) =>
    entriesOf([section])
      .filter((entry) => !entry.dependency && !entry.repeated)
      .map((entry) => ({
        type: typeOf(section.title) ?? entry.type ?? undefined,
        message: entry.text,
        ...metaOf(entry),
      })),
  );
  const dependencies = entriesOf(release.sections).flatMap((entry) => {
    const { name, from, to, url: changelog } = entry.dependency ?? {};
    return name && !entry.repeated ? [{ name, from, to, changelog, ...metaOf(entry) }] : [];
  });
  const held = release.held === undefined ? {} : { held: true };
  const manifest = { ...held, notes: release.before?.text ?? '', changes, dependencies };
  return stringify(manifest, { indent: 4, lineWidth: 0 });
}
