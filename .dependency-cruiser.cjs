// Imports point one way. Each package may use itself and the packages listed for it.
const MAY_IMPORT = {
  'packages/core': [],
  'packages/presets': [],
  'packages/parse': ['core'],
  'packages/render': ['core'],
  'packages/repository': ['core'],
  'packages/commands': ['core', 'parse', 'render', 'presets', 'repository'],
  'packages/library': ['core', 'parse', 'render', 'commands'],
  'packages/cli': ['core', 'commands'],
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
      forbid(
        `direction-${folder}`,
        { path: `^${folder}/` },
        {
          path: '^(packages|actions)/',
          pathNot: `^(${[folder, ...allowed.map((name) => `packages/${name}`)].join('|')})/`,
        },
      ),
    ),
    forbid(
      'direction-actions',
      { path: '^(actions/[^/]+)/' },
      { path: '^(packages|actions)/', pathNot: '^($1|actions/runner|packages/(core|commands))/' },
    ),
    forbid(
      'pure-steps-do-no-io',
      { path: '^packages/(core|parse|render|commands)/' },
      { dependencyTypes: ['core'], pathNot: '^(node:)?(crypto|vm)$' },
    ),
    forbid('runner-protocol-stays-in-actions', { path: '^packages/' }, { path: '@actions/core' }),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('resolvable', {}, { couldNotResolve: true, dependencyTypesNot: ['type-only', 'type-import'] }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
