// A parser may refuse a text with a Failure, which the user can read. Any other exception is a crash.
import { configFrom } from '@rn/commands';
import { Failure, FOREIGN_SYNTAXES, vocabularyOf } from '@rn/core';
import * as parse from '@rn/parse';
import fc from 'fast-check';
import { test } from 'vitest';
import { anyText } from './hostile-text.js';
import { propertyRuns } from './properties.js';

const PRESETS = 'default absa ansible changelist elasticsearch kubernetes newrelic opensearch otel solo towncrier zed';
const contexts = PRESETS.split(' ').map((preset) => {
  const config = configFrom(null, preset);
  return { config, vocabulary: vocabularyOf(config), templateLines: new Set(['word']) };
});
const context = fc.nat(contexts.length - 1).map((index) => ({ ...contexts[index], [fc.toStringMethod]: () => index }));

function neverCrashes(runs, arbitraries, ...readers) {
  const property = fc.property(...arbitraries, (...values) => {
    for (const read of readers) {
      try {
        read(...values);
      } catch (cause) {
        if (!(cause instanceof Failure)) throw cause;
      }
    }
  });
  fc.assert(property, propertyRuns(runs));
}

// Random text seldom gets past the syntax of YAML, so these are well formed, with real keys in wrong places.
const KEYS = `preset sections title labels types skip when not templates entry partials fragments directory fields text
  replace find changelog pages file components paths versioning type pr issues summary area highlight body note component
  change_type description bugfixes changes message meta version changelogs categories exclude template
  __proto__ constructor toString <<`.split(/\s+/);
const scalar = fc.oneof(
  anyText(),
  fc.constantFrom(null, true, 0, -1, 1.5, 1e21, 'bug', 'FIX', '/(/', '/a/', '{{>a}}', ...KEYS),
);
const { mapping } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, scalar, fc.array(tie('value'), { maxLength: 2 }), tie('mapping')),
  mapping: fc.array(fc.tuple(fc.constantFrom(...KEYS), tie('value')), { maxLength: 3 }).map(Object.fromEntries),
}));
const yaml = fc.oneof(
  anyText([
    '&a ',
    '*a',
    '? ',
    '!!set ',
    '!!binary ',
    '%YAML',
    '|\n ',
    '\n---\n',
    '<<: ',
    'type: ',
    '[tool.towncrier]\n',
  ]),
  { arbitrary: mapping.map((value) => JSON.stringify(value)), weight: 2 },
);

test('no description, title or commit message crashes a parser', () => {
  const openings = ['\n## Release notes\n', '\nRelease Notes:\n', '\n## Changelog\n', '\n```release-note\n'];
  const words = [
    'feat: ',
    '{bug}',
    'none',
    'Revert "',
    'Reverts #1',
    'Bump a from 1 to 2',
    '| Package | Change |',
    ' (#1)',
  ];
  neverCrashes(
    500,
    [fc.constantFrom('', ...openings), anyText([...openings, ...words]), context],
    (opening, text, context) => parse.parseDescription(opening + text, text.length % 2 === 0, context),
    (_, text, { vocabulary }) => parse.parseTitle(text, vocabulary.types),
    (_, message) => [parse.parseLanding({ message }), parse.coAuthorsOf(message), parse.parseUpdates(message, message)],
    (_, text, { config }) => {
      const change = { pr: 2, title: text, body: text, commits: [{ message: text, parents: [] }] };
      parse.parseClaims(change, 'acme/widget', config.history['backport-patterns']);
    },
  );
});

test('no fragment does, and none is answered with an exception at all', () => {
  const text = fc.oneof(
    yaml,
    yaml.map((front) => `---\n${front}\n---\nText`),
  );
  const name = fc.constantFrom('7.md', '7.yml', '7.feature.yaml');
  const property = fc.property(name, text, context, (path, text, { config, vocabulary }) => {
    parse.parseFragment(path, text, config, vocabulary);
  });
  fc.assert(property, propertyRuns(500));
});

test('no changelog does', () => {
  const words = [
    '\n## Unreleased\n',
    '\n## [1.0.0] - 2025-02-30\n',
    '\n# 1.x\n',
    '\n### Fixed\n',
    '\n## Held\n',
    '\n[1.0.0]: a',
  ];
  neverCrashes(500, [anyText([...words, ...words]), context], (text, { config }) => {
    const outline = parse.outlineChangelog(text);
    parse.validateChangelog('CHANGELOG.md', outline, config);
    for (const section of outline.sections) {
      parse.extractSection(outline, section);
      parse.readWritten(
        parse.writtenText(outline, section, parse.holdOf(outline, config)),
        outline.definitions,
        config,
      );
    }
  });
});

test("no config or record does, be it ours or another tool's", () => {
  neverCrashes(
    60,
    [yaml],
    (text) => configFrom({ file: 'config.yml', text }),
    (text) => parse.readManifest('changelog.yaml', text, contexts[0].config),
    (text) => parse.parseBundle('bundle.json', text),
    (text) => parse.parseCopiedBundle('bundle.yml', text),
    (text) => parse.parseSavedRelease('release.json', text),
    (text) => parse.parseDraftBody(`<!-- release-notes:end ${text} -->`, 'v1.0.0'),
    (text) => parse.importGitHubRelease(parse.parseYaml('release.yml', text)),
    (text) => parse.importReleaseDrafter([parse.parseYaml('release-drafter.yml', text)]),
    ...FOREIGN_SYNTAXES.map((syntax) => (text) => parse.foreignLayer(syntax, 'settings', text)),
  );
});
