import type { Config } from '@rn/core';
import { yamlText } from './yaml-text.ts';

const HOME = 'org/release-notes';

export interface WorkflowFile {
  job: Job;
  path: string;
  text: string;
}

export interface WorkflowNeeds {
  config: Config;
  /** The default branch. */
  trunk: string;
  /** How a draft brings the changelog up to date. */
  write: 'none' | 'commit' | 'pull-request';
}

type Job = keyof typeof WORKFLOWS;
type Workflow = { about: string; name: string; on: object; permissions: object; job: object } | null;

const expression = (text: string): string => `\${{ ${text} }}`;

function jobOf(action: string, group: string[], inputs: object = {}, strategy?: object): object {
  const step = { uses: `${HOME}/${action}@v1`, ...(Object.keys(inputs).length > 0 ? { with: inputs } : {}) };
  // A group keeps only one run waiting, so runs that write different things must not share one.
  return { 'runs-on': 'ubuntu-latest', strategy, concurrency: ['release-notes', ...group].join('-'), steps: [step] };
}

function permissionsOf(writesContents: boolean, writesPullRequests: boolean, readsIssues: boolean): object {
  return {
    contents: writesContents ? 'write' : 'read',
    'pull-requests': writesPullRequests ? 'write' : 'read',
    issues: readsIssues ? 'read' : undefined,
  };
}

/** Where the changelog says what has been released, each merge is a release, and nothing waits for one. */
export function releasesEveryMerge({ versioning }: Config): boolean {
  return versioning.source === 'changelog';
}

function check({ config }: WorkflowNeeds): Workflow {
  const attaches = config.check['attach-milestone'];
  const types = [
    'opened',
    'edited',
    'synchronize',
    'reopened',
    'labeled',
    'unlabeled',
    ...(attaches ? ['closed'] : []),
  ];
  return {
    about: 'Checks that each pull request has a release note, and comments on one that has none.',
    name: 'Check release notes',
    on: { pull_request: { types }, merge_group: null },
    permissions: permissionsOf(config.check['write-fragment'], true, config.issues.records || attaches),
    job: jobOf('check', ['check', expression('github.event.number || github.sha')]),
  };
}

function draft({ config, trunk, write }: WorkflowNeeds): Workflow {
  const permissions = permissionsOf(true, write === 'pull-request', config.issues.records);
  const name = 'Draft the release';
  const group = ['draft', expression('github.ref')];
  if (releasesEveryMerge(config)) {
    const about = 'After each merge: commits the changelog, tags that commit and drafts its release.';
    const on = { push: { branches: [trunk] }, workflow_dispatch: null };
    return { about, name, on, permissions, job: jobOf('draft', group, { write, 'create-tag': true }) };
  }
  const components = Object.keys(config.components);
  const component = { description: 'The component to release.', type: 'choice', required: true, options: components };
  const inputs = {
    ...(components.length > 0 ? { component } : {}),
    tag: { description: 'The tag. Leave it empty to have it computed.' },
    prerelease: { description: 'In place of a tag, a name such as rc for the next prerelease.' },
  };
  const passed = Object.fromEntries(Object.keys(inputs).map((input) => [input, expression(`inputs.${input}`)]));
  return {
    about:
      write === 'none'
        ? 'Run it from the Actions tab to create or update the draft release.'
        : 'Run it from the Actions tab, merge the changelog pull request, run it again, and publish the draft.',
    name,
    on: { workflow_dispatch: { inputs } },
    permissions,
    job: jobOf('draft', [...group, passed.component ?? []].flat(), write === 'none' ? passed : { ...passed, write }),
  };
}

function snapshot({ config }: WorkflowNeeds): Workflow {
  if (releasesEveryMerge(config)) return null;
  const [components, component] = [Object.keys(config.components), expression('matrix.component')];
  const strategy = { 'fail-fast': false, matrix: { component: components } };
  return {
    about: 'Keeps a draft named "unreleased" up to date with the notes so far, and with what needs attention.',
    name: 'Snapshot of the release notes',
    // Off the hour, when GitHub drops fewer scheduled runs.
    on: { schedule: [{ cron: '23 4 * * *' }], workflow_dispatch: null },
    permissions: permissionsOf(true, false, config.issues.records),
    job:
      components.length > 0
        ? jobOf('draft', ['snapshot', component], { snapshot: true, component }, strategy)
        : jobOf('draft', ['snapshot'], { snapshot: true }),
  };
}

function prune({ config: { fragments } }: WorkflowNeeds): Workflow {
  if (!fragments.directory || !fragments.prune || fragments['per-version']) return null;
  return {
    about: 'Deletes the fragments that a published release announced; on a protected branch, by a pull request.',
    name: 'Prune fragments',
    on: { release: { types: ['published'] } },
    permissions: permissionsOf(true, true, false),
    job: jobOf('prune', ['prune', expression('github.event.release.tag_name')]),
  };
}

const WORKFLOWS = { check, draft, snapshot, prune };

/** Those that the config has a use for, with no permission that it has none for. */
export function renderWorkflows(needs: WorkflowNeeds): WorkflowFile[] {
  return (Object.keys(WORKFLOWS) as Job[]).flatMap((id) => {
    const workflow = WORKFLOWS[id](needs);
    if (!workflow) return [];
    const { about, job, ...head } = workflow;
    const text = yamlText({ ...head, jobs: { [id]: job } }, [about]);
    return [{ job: id, path: `.github/workflows/release-notes-${id}.yml`, text }];
  });
}

/** Which of the jobs a step does, by one of our actions or reusable workflows; undefined for any other step. */
export function jobDoneBy({ uses, inputs }: { uses: string; inputs: Record<string, string> }): string | undefined {
  const name = uses.toLowerCase().startsWith(`${HOME}/`) ? uses.replace(/^.*\//, '') : '';
  const job = Object.keys(WORKFLOWS).find((id) => name.includes(id));
  return job === 'draft' && inputs.snapshot === 'true' ? 'snapshot' : job;
}
