import { Document, isScalar, visit } from 'yaml';

const SHORT_LIST = 80;

/** YAML as a person would lay it out, under a comment of these lines. */
export function yamlText(value: unknown, comment: string[]): string {
  const document = new Document(value, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar) && list.items.join(', ').length <= SHORT_LIST;
    },
  });
  // A line break in a comment would turn the rest of it into settings.
  const head = comment.map((line) => `${`# ${line.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')}`.trimEnd()}\n`).join('');
  return head + document.toString({ lineWidth: 0, flowCollectionPadding: false, nullStr: '' });
}
