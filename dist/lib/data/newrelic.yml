# newrelic/release-toolkit: typed groups under Unreleased, and the commits of dependency bots.
preset: base

imports:
  - { syntax: release-toolkit, files: .github/rt-dictionary.yml }
  - { syntax: release-toolkit, files: .github/excluded-dependencies.yml }

titles:
  when: []

unreleased:
  enabled: true
  optional: true
  other-groups: passage
  held: Held
  types:
    breaking: /breaking/i
    security: /security/i
    enhancement: /enhancement/i
    bugfix: /bug ?fix/i
    dependency: /dependenc(y|ies)/i

dependencies:
  updates: list
  paths: "!.github"
  bump-cap: major

sections:
  # The first sign has two variation selectors, as the published changelogs do.
  - { title: "\u26A0\uFE0F\uFE0F Breaking changes \u26A0\uFE0F", types: [breaking], bump: major }
  - { title: 🛡️ Security notices, types: [security], bump: minor }
  - { title: 🚀 Enhancements, types: [enhancement], bump: minor }
  - { title: 🐞 Bug fixes, types: [bugfix], bump: patch }
  - { title: ⛓️ Dependencies, types: [dependency, deps], bump: none, entry: dependency }

merge-equal: false

text:
  link-references: false

versioning:
  optional-v: true
  short-tags: accept
  breaking-before-1: major
  least-bump: none

changelog:
  start: "# Changelog\n\n## Unreleased\n"
  existing: refuse
  checked: unreleased
  rules:
    title: error
    title-text: error
    unreleased-missing: error
    release-heading-depth: error
    unreleased-text: error
    group-heading: error
    no-empty-group: error
    group-content: error
    only-notes: error
    held-reason: error

templates:
  entry: >-
    - {{text}}{{#fields.author}}, by {{fields.author}}{{/fields.author}}{{#fields.reference}} ({{fields.reference}}){{/fields.reference}}
  changelog-heading: ""
  notes: |
    ## v{{version}} - {{date}}

    {{#before}}
    {{before}}

    {{/before}}
    {{#sections}}
    ### {{title}}
    {{#entries}}
    {{entry}}
    {{/entries}}

    {{/sections}}
  partials:
    dependency: "- {{text}}{{#changelogUrl}} - [Changelog 🔗]({{changelogUrl}}){{/changelogUrl}}"
