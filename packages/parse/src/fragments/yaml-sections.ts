import { matchAll, type Note } from '@rn/core';
import { parseYaml } from '../yaml.ts';
import { type Content, type FragmentSource, unknownType } from './fragment.ts';
import { YamlWalker } from './yaml-nodes.ts';

/** The commonest slip in reStructuredText, and one that garbles all the text after it. */
function unclosedMarkup(text: string): string | undefined {
  const rest = text.replace(/``.+?``/gs, '');
  if (/(?<![^\s([{"'])``\S/.test(rest)) return '``';
  return /(?<![^\s([{"'])`\S/.test(rest.replace(/`[^`]+`/g, '')) ? '`' : undefined;
}

/** A mapping from types to lists of texts. */
export function readYamlSections({ path, text, config, vocabulary }: FragmentSource): Content {
  const { markup: format, 'summary-key': summaryKey, 'object-keys': objectKeys } = config.fragments;
  const yaml = parseYaml(path, text);
  const walker = new YamlWalker(yaml);
  const content: Content & { notes: Note[] } = { notes: [], diagnostics: walker.diagnostics };
  const prose = (node: unknown, what: string): string => {
    const written = walker.text(node, what)?.trim();
    const mark = format === 'rst' ? unclosedMarkup(written ?? '') : undefined;
    if (mark) walker.report(node, `not valid reStructuredText: a ${mark} is never closed`);
    if (written === '') walker.report(node, `${what} is empty`);
    return written ?? '';
  };
  const announcement = (node: unknown, type: string, scope: string): Note => {
    const pairs = walker.pairs(node, 'an announcement');
    const [name = '', description = ''] = ['name', 'description'].map((key) =>
      pairs ? prose(pairs.find((pair) => pair.key === key)?.value ?? null, `"${key}"`) : '',
    );
    return { text: `${name} - ${description}`, format, type, scope, fields: { name, description } };
  };
  const pairs = walker.diagnostics.length > 0 ? [] : (walker.pairs(yaml.document.contents, 'the file') ?? []);
  for (const { key, keyNode, value } of pairs) {
    const [, type = key, scope] = (objectKeys && matchAll(objectKeys, key)[0]) || [];
    const items = walker.items(value);
    if (key === summaryKey) content.before = { text: prose(value, `"${key}"`), format };
    else if (!vocabulary.types.includes(type)) {
      const types = [...(summaryKey ? [summaryKey] : []), ...vocabulary.types];
      walker.diagnostics.push(
        unknownType(key, types, { file: path, line: walker.lineOf(keyNode) }, (guess) => `${guess}:`),
      );
    } else if (!items)
      walker.report(
        keyNode,
        `"${key}" must hold a list, with "- " before each entry, but is ${walker.describe(value)}`,
      );
    else
      content.notes.push(
        ...items.map((item) =>
          scope ? announcement(item, type, scope) : { text: prose(item, 'an entry'), format, type },
        ),
      );
  }
  return content;
}
