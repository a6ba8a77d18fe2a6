import { createInterface } from 'node:readline/promises';
import { add, loadConfig } from '@rn/commands';
import { allRules, type Config, matchesAny, setupFailure, suggest, vocabularyOf } from '@rn/core';
import { type Command, InvalidArgumentError } from 'commander';
import {
  DRY_RUN,
  examples,
  type FormatFlag,
  formatFlag,
  open,
  type ProjectFlags,
  parseNumber,
  repeatable,
  withConfigFlags,
} from '../flags.ts';
import { print, printJson, printLines, tell } from '../terminal.ts';

interface Flags extends ProjectFlags, FormatFlag {
  type?: string;
  label?: string[];
  breaking?: boolean;
  pr?: number;
  issue?: number[];
  component?: string[];
  name?: string;
  scope?: string;
  field?: [string, string][];
  dryRun?: boolean;
}

async function ask(config: Config, givenType: string | undefined): Promise<{ text: string; type: string | undefined }> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const choices = allRules(config.sections).flatMap(({ title, types: [type] }) => (type ? [{ title, type }] : []));
  const { types } = vocabularyOf(config);
  try {
    let [text, type] = ['', givenType];
    while (text === '') text = (await terminal.question('What changes for users? ')).trim();
    if (!type)
      tell(
        choices
          .map((choice, index) => `${String(index + 1).padStart(3)}  ${choice.type.padEnd(12)} ${choice.title}`)
          .join('\n'),
      );
    while (type === undefined && choices.length > 0) {
      const answer = (
        await terminal.question('Its type (number or name; empty lets the pull request decide): ')
      ).trim();
      if (answer === '') break;
      type = choices[Number(answer) - 1]?.type ?? (matchesAny(types, answer) ? answer : undefined);
      if (!type) tell(`No such type; ${suggest(answer, types)}`);
    }
    return { text, type };
  } catch {
    throw setupFailure('cancelled', 'cancelled; nothing is written');
  } finally {
    terminal.close();
  }
}

function parseField(pair: string): [string, string] {
  const [, key, value] = /^([\w.]+)=(.*)$/s.exec(pair) ?? [];
  if (key && value !== undefined) return [key, value];
  throw new InvalidArgumentError('Write it as key=value.');
}

async function run(words: string[], flags: Flags): Promise<void> {
  if (words.length === 0 && !flags.type && !process.stdin.isTTY) {
    throw setupFailure('bad-usage', 'give the text, as in: release-notes add --type fix "Keep the order of rows"');
  }
  const project = await open({ ...flags, offline: true });
  const config = await loadConfig(project, [project.workspace], flags);
  const { text, type } =
    words.length > 0 || !process.stdin.isTTY
      ? { text: words.join(' '), type: flags.type }
      : await ask(config, flags.type);
  const { label: labels, breaking, pr, issue: issues, component: components, name, dryRun = false } = flags;
  const note = {
    text,
    ...(type ? { type } : {}),
    ...(flags.scope ? { scope: flags.scope } : {}),
    labels: labels ?? [],
    breaking: breaking ?? false,
    issues: issues ?? [],
  };
  const { path, content } = await add(project, config, {
    note,
    pr,
    components,
    fields: Object.fromEntries(flags.field ?? []),
    name,
    dryRun,
  });
  if (flags.format === 'json') return printJson({ schemaVersion: 1, path, content, dryRun });
  printLines([`${dryRun ? 'Would write' : 'Wrote'} ${path}`]);
  if (dryRun) print(`\n${content}`);
}

export function addCommand(program: Command): void {
  withConfigFlags(program.command('add').description('write a fragment; asks on a terminal if no text is given'))
    .argument('[text...]', 'what changes for users, in Markdown')
    .option('--type <type>', 'such as feat or fix')
    .option('--label <name>', 'classify it as this label would; can be repeated', repeatable(String))
    .option('--breaking', 'it is a breaking change')
    .option('--pr <number>', 'its pull request (default: the one that adds the file)', parseNumber)
    .option('--issue <number>', 'an issue to link; can be repeated', repeatable(parseNumber))
    .option('--component <name>', 'a component that it belongs to; can be repeated', repeatable(String))
    .option('--scope <name>', 'its area or component, where the convention has one')
    .option('--field <key=value>', 'any other key of a YAML fragment; can be repeated', repeatable(parseField))
    .option('--name <name>', 'name of the file (default: made from the text)')
    .option(...DRY_RUN)
    .addOption(formatFlag())
    .addHelpText('after', examples('add --type feat "Export tables as CSV"'))
    .action(run);
}
