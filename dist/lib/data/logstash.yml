# Logstash: docs/changelog/<PR>.yaml, copied into a bundle for each release.
preset: base

titles:
  when: []

description:
  skip-lines: '/^\[rn:skip\]$/'

fragments:
  directory: docs/changelog
  syntax: yaml-fields
  extensions: [.yaml, .yml]
  ignore: [README*, "*.json", "*.sample"]
  named-for-pr: true
  carried-when: { labels: /^backport$/ }
  unknown-keys: ignore
  fields:
    pr: { kind: integer, means: pr, required: true }
    summary: { means: text, required: true }
    area:
      means: scope
      required: true
      one-of: [core, performance, pq, dlq, docs, monitoring, central management, pipeline->pipeline]
    type: { means: type, required: true }
    issues: { kind: integers, means: issues }
    highlight:
      kind: mapping
      fields: { title: { required: true }, body: { required: true }, notable: { kind: flag } }

text:
  line-breaks: keep
  link-references: false

sections:
  - title: Highlights
    additional: true
    when: { fields: { highlight.notable: "true" } }
    entry: highlight
    sort: file
    vars: { anchor: highlights, spaced: "yes" }
  - { title: New features, types: feature, bump: minor, vars: { anchor: feature } }
  - { title: Enhancements, types: enhancement, bump: minor, vars: { anchor: enhancement } }
  - { title: Bug fixes, types: bug, vars: { anchor: bug } }
  - { title: Breaking changes, types: breaking_change, breaking: true, vars: { anchor: breaking-change } }
  - { title: Deprecations, types: deprecation, vars: { anchor: deprecation } }
  - { title: Dependency updates, types: dependency, vars: { anchor: dependency } }
  - { title: Documentation, types: doc, vars: { anchor: doc } }

sort: number
merge-equal: false

history:
  already-shipped: list

versioning:
  optional-v: true

changelog:
  file: docs/release-notes/index.md
  start: "# Logstash release notes\n"
  bundles: docs/release-notes/changelog-bundles
  copies: { sort: file }

templates:
  entry: "* {{text}} {{prs}}{{#issues.length}} ({{issues}}){{/issues.length}}"
  changelog-heading: ""
  preview: file
  vars: { project: logstash }
  partials:
    highlight: "#### {{fields.highlight.title}}\n\n{{fields.highlight.body}}"
  notes: |
    ## {{version}} [{{vars.project}}-{{version}}-release-notes]

    {{#sections}}
    ### {{title}} [{{vars.project}}-{{version}}-{{vars.anchor}}]

    {{#entries}}
    {{entry}}
    {{#vars.spaced}}
    {{^last}}

    {{/last}}
    {{/vars.spaced}}
    {{/entries}}

    {{/sections}}
