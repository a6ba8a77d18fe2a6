# OpenSearch Dashboards: "- type: text" lines in the description, which the check turns into a fragment.
preset: base

titles:
  when: []

description:
  syntax: prefixed-lines
  headings: Changelog
  none: skip

fragments:
  directory: changelogs/fragments
  syntax: prefixed-lines
  extensions: [.yml, .yaml]
  ignore: README.md
  named-for-pr: true
  carried-when: &autocut { labels: autocut }
  max-length: 100

text:
  link-references: false

sections:
  - { title: 💥 Breaking Changes, types: breaking, breaking: true }
  - { title: Deprecations, types: deprecate }
  - { title: 🛡 Security, types: security }
  - { title: 📈 Features/Enhancements, types: feat, bump: minor }
  - { title: 🐛 Bug Fixes, types: fix }
  - { title: 🚞 Infrastructure, types: infra }
  - { title: 📝 Documentation, types: doc }
  - { title: 🛠 Maintenance, types: chore }
  - { title: 🪛 Refactoring, types: refactor }
  - { title: 🔩 Tests, types: test }

empty-sections: print
sort: file
merge-equal: false

check:
  exempt: *autocut
  write-fragment: true
  set-labels:
    - { label: failed changeset, status: failed }
    - { label: Skip-Changelog, status: skipped, when: { not: *autocut } }

history:
  already-shipped: list

versioning:
  tag-prefix: ""
  optional-v: true
  file: { path: package.json, pattern: '/"version"\s*:\s*"([^"]+)"/' }

changelog:
  start: "# CHANGELOG\n\n## [Unreleased]\n"
  after: "## [Unreleased]"
  template: "## [{{version}}-{{date}}]({{repositoryUrl}}/releases/tag/{{version}}){{>sections}}"
  pages:
    release-notes:
      file: release-notes/opensearch-dashboards.release-notes-{version}.md
      mode: whole
      template: &page "# VERSION {{version}} Release Note{{>sections}}"

templates:
  entry: " - {{text}}{{^filed}} ({{links}}){{/filed}}"
  notes: *page
  trim: false
  preview: file
  fragment-commit: "Changeset file for PR #{{number}} {{#deleted}}deleted{{/deleted}}{{^deleted}}created/updated{{/deleted}}"
  partials:
    sections: "{{#sections}}{{vars.break}}{{vars.break}}### {{title}}{{^empty}}{{vars.break}}{{/empty}}{{#entries}}{{vars.break}}{{entry}}{{/entries}}{{/sections}}"
  # The layout ends without a line break, which a template can only do by spelling its breaks out.
  vars: { break: "\n" }
