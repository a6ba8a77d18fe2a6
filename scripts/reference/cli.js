import { code, table } from './table.js';

const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;
const leavesOf = (command) => (command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command]);
const nameOf = (command) => (command.parent.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name());

function examplesOf(command) {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  return [...help.matchAll(/^ +(release-notes .*)$/gm)].map(([, line]) => line);
}

function flagRows(command) {
  const help = command.createHelp();
  return command.options.map((option) => [code(option.flags), sentence(help.optionDescription(option))]);
}

export function cliPage(program) {
  const commands = leavesOf(program);
  const everyRow = commands.flatMap(flagRows).map(String);
  const isShared = (row) =>
    everyRow.filter((other) => other === String(row)).length >= 5 && !row[0].includes('--format');
  const shared = new Map(commands.flatMap(flagRows).filter(isShared));
  const sectionOf = (command) => {
    const rows = flagRows(command);
    const own = [
      ...command.registeredArguments.map((argument) => [code(argument.name()), sentence(argument.description)]),
      ...rows.filter((row) => !isShared(row)),
    ];
    const common = rows.filter(isShared).map(([flags]) => flags.replace(/ <.*>/, ''));
    return [
      `## ${nameOf(command)}`,
      sentence(command.description()),
      ['```sh', ...examplesOf(command), '```'].join('\n'),
      ...(own.length > 0 ? [table(['Argument or flag', 'Meaning'], own)] : []),
      ...(common.length > 0 ? [`[Shared flags](#shared-flags): ${common.join(', ')}.`] : []),
    ];
  };
  return [
    '# Commands and flags',
    '[The CLI](../cli.md) covers installing it, tokens and exit codes.',
    '## Shared flags',
    table(['Flag', 'Meaning'], [...shared]),
    ...commands.flatMap(sectionOf),
  ];
}
