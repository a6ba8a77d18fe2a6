# changelist (Scientific Python): release-note blocks or titles, in every section whose pattern a label matches.
preset: base

imports:
  - syntax: changelist
    files: pyproject.toml

skip:
  - kind: commit

titles:
  format: markdown

description:
  fences: [release-note, release-notes]
  none: none
  blank: '/^[^\p{L}\p{N}_]*$/u'
  label-groups: "off"
  label-pattern: '/\{(?=[^{}]*\})[^}]*?label="(?<label>[^"}]+)[^}]*\}/'
  own-labels: replace

text:
  replace:
    - { find: '/\n/', with: " " }
    - { find: '/(?<!\.)\.+$/' }

check:
  require:
    - labels: "/^type:/i"
      message: add a label that starts with "type:"

match: all
sections:
  - { title: Highlights, labels: /highlight/i }
  - { title: New Features, labels: /new feature/i, bump: minor }
  - { title: API Changes, labels: "/(?<![a-z])api(?![a-z])/i", bump: minor }
  - { title: Enhancements, labels: /enhancement/i, bump: minor }
  - { title: Performance, labels: /performance/i }
  - { title: Bug Fixes, labels: /bug fix/i }
  - { title: Documentation, labels: /documentation/i }
  - { title: Infrastructure, labels: /infrastructure/i }
  - { title: Maintenance, labels: /maintenance/i }

attention:
  sections:
    other: { title: Other, fallback: true }

sort: merged
merge-equal: false

history:
  already-shipped: list

versioning:
  short-tags: accept

contributors:
  exclude: web-flow
  of: all
  accounts-only: true
  sort: name

templates:
  entry: "- {{text}}{{#links.length}} ({{links}}){{/links.length}}."
  changelog-heading: ""
  trim: false
  notes: |
    # {{>title}}

    {{>intro}}
    {{#sections}}
    ## {{title}}

    {{#entries}}
    {{entry}}
    {{/entries}}

    {{/sections}}
    ## Contributors

    {{contributors.length}} authors added to this release (alphabetically):

    {{#contributors}}
    - {{>person}}
    {{/contributors}}

    {{reviewers.length}} reviewers added to this release (alphabetically):

    {{#reviewers}}
    - {{>person}}
    {{/reviewers}}

    {{>outro}}
  partials:
    title: "{{repositoryName}} {{version}}"
    intro: "We're happy to announce the release of {{repositoryName}} {{version}}!\n\n"
    outro: "_These lists are automatically generated, and may not be complete or may contain\nduplicates._\n\n"
    person: "{{#name}}{{name}} ({{profile}}){{/name}}{{^name}}{{profile}}{{/name}}"
