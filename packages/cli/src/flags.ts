import { type ConfigOptions, openProject, type Project } from '@rn/commands';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { reporter, tell } from './terminal.ts';

export interface ProjectFlags extends ConfigOptions {
  repo?: string;
  offline?: boolean;
}

export interface FormatFlag {
  format: string;
}

export function withRepositoryFlags(command: Command): Command {
  return command
    .option('--repo <owner/name>', 'repository on GitHub (default: GITHUB_REPOSITORY, else the origin remote)')
    .option('--offline', 'use git alone and open no connection');
}

export function withConfigFlags(command: Command): Command {
  return withRepositoryFlags(
    command
      .option('--config <file>', 'config file (default: .github/release-notes.yml)')
      .option('--preset <name>', 'convention to use in place of the one that the config names'),
  );
}

export function withChangelogFlags(command: Command): Command {
  return withConfigFlags(command).option(
    '--file <file>',
    'the changelog (default: CHANGELOG.md, or as the config says)',
  );
}

export function withReleaseFlags(command: Command): Command {
  return withConfigFlags(command)
    .option('--from <ref>', 'start of the range (default: the previous release)')
    .option('--to <ref>', 'end of the range (default: HEAD)')
    .option('--tag <tag>', 'tag of the release (default: computed)')
    .addOption(new Option('--prerelease <id>', 'make a prerelease, such as rc or beta').conflicts('tag'))
    .option('--component <name>', 'release one component of the repository')
    .option('--manifest <file>', 'take the notes from this changelog.yaml (see "changelog export")')
    .option('--date <YYYY-MM-DD>', 'date of the release (default: today, in UTC)');
}

export function formatFlag(formats = ['text', 'json']): Option {
  return new Option('--format <format>', 'what to print').choices(formats).default(formats[0]);
}

export const DRY_RUN = ['--dry-run', 'say what would be done, and do nothing'] as const;
export const STRICT = ['--strict', 'fail if a change needs attention'] as const;

export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  release-notes ${line}`).join('\n')}`;
}

export function parseNumber(value: string): number {
  if (/^#?[1-9]\d{0,8}$/.test(value)) return Number(value.replace('#', ''));
  throw new InvalidArgumentError('Give a number such as 123.');
}

export function repeatable<Value>(parse: (value: string) => Value): (value: string, earlier?: Value[]) => Value[] {
  return (value, earlier = []) => [...earlier, parse(value)];
}

export function open({ repo, offline }: ProjectFlags): Promise<Project> {
  const token = offline ? undefined : (process.env.GITHUB_TOKEN || process.env.GH_TOKEN)?.trim();
  return openProject({ cwd: process.cwd(), variables: process.env, token, repository: repo, reporter });
}

/** For commands that read history, which say once what they have to do without. */
export async function openForHistory(flags: ProjectFlags): Promise<Project> {
  const project = await open(flags);
  if (project.github) return project;
  const remedy = flags.offline
    ? ''
    : project.repository
      ? ' Set GITHUB_TOKEN to read them.'
      : ' Pass --repo and set GITHUB_TOKEN to read them.';
  tell(
    project.clone
      ? `Reading git alone, so without the descriptions and labels of pull requests.${remedy}`
      : 'This is no git repository, so only files are read.',
  );
  return project;
}
