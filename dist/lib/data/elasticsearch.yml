# Elasticsearch: docs/changelog/<PR>.yaml, grouped by area, with pages of their own for breaking changes and deprecations.
preset: base

skip:
  - labels: [">non-issue", ">refactoring", ">test", ">docs"]

titles:
  when: []

description:
  skip-lines: '/^\[rn:skip\]$/'

fragments:
  directory: docs/changelog
  syntax: yaml-fields
  extensions: [.yaml, .yml]
  ignore: [README*, "*.json", "*.sample"]
  carried-when: { labels: /^backport$/ }
  fields:
    pr: { kind: integer, means: pr, optional-for: &unnumbered [known-issue, security] }
    summary: { means: text, required: true }
    area: { means: scope, optional-for: *unnumbered }
    type: { means: type, required: true }
    issues: { kind: integers, means: issues }
    source_repo: { means: repository }
    highlight:
      kind: mapping
      fields:
        title: { required: true }
        body: &prose { required: true, forbid: "/```/" }
        notable: { kind: flag }
    breaking:
      kind: mapping
      means: breaking
      required-for: [breaking, breaking-java]
      fields: &notice
        area:
          required: true
          one-of:
            [
              Aggregations,
              Analysis,
              Authorization,
              Cluster and node setting,
              Command line tool,
              CRUD,
              ES|QL,
              ILM,
              Index setting,
              Ingest,
              JVM option,
              Java API,
              Logging,
              Logs,
              Mapping,
              Metrics,
              Packaging,
              Painless,
              REST API,
              Rollup,
              Search,
              System requirement,
              Transform,
            ]
        title: { required: true }
        details: *prose
        impact: *prose
        notable: { kind: flag }
        ess_setting_change: { kind: flag }
    deprecation: { kind: mapping, required-for: deprecation, fields: *notice }

text:
  line-breaks: keep
  link-references: false

sections:
  - title: Highlights
    additional: true
    when: { fields: { highlight: "true" } }
    divide-by: nothing
    entry: highlight
    sort: [-fields.highlight.notable, number]
    vars: { anchor: highlights }
  - title: Features and enhancements
    types: [feature, enhancement, new-aggregation, upgrade]
    bump: minor
    vars: { anchor: features-enhancements }
  - { title: Fixes, types: bug, vars: { anchor: fixes } }
  - { title: Regressions, types: regression, vars: { anchor: regression } }
  - { title: Breaking changes, types: [breaking, breaking-java], breaking: true, page: breaking-changes }
  - { title: Deprecations, types: deprecation, page: deprecations }
  - { title: Published elsewhere, types: [security, known-issue], hidden: true }

subsections:
  - { title: "{value}", fallback: true, split-by: scope }

sort: text
merge-equal: false

history:
  already-shipped: list

versioning:
  optional-v: true

changelog:
  file: docs/release-notes/index.md
  start: "# Elasticsearch release notes\n"
  bundles: docs/release-notes/changelog-bundles
  copies: { released: true, rename: { ess_setting_change: essSettingChange } }
  pages:
    breaking-changes:
      file: docs/release-notes/breaking-changes.md
      template: |
        ## {{version}} [{{vars.project}}-{{version}}-breaking-changes]

        {{#sections}}
        {{>areas}}
        {{/sections}}
        {{^sections}}
        There are no breaking changes associated with this release.
        {{/sections}}
    deprecations:
      file: docs/release-notes/deprecations.md
      template: |
        ## {{version}} [{{vars.project}}-{{version}}-deprecations]

        {{#sections}}
        {{>areas}}
        {{/sections}}
        {{^sections}}
        There are no deprecations associated with this release.
        {{/sections}}

templates:
  entry: "* {{text}} {{prs}}{{#issues}}{{#first}} (issue{{^last}}s{{/last}}: {{/first}}{{.}}{{^last}}, {{/last}}{{#last}}){{/last}}{{/issues}}"
  changelog-heading: ""
  preview: file
  vars: { project: elasticsearch }
  partials:
    highlight: "::::{dropdown} {{fields.highlight.title}}\n{{fields.highlight.body}}\n::::"
    areas: |
      {{#sections}}
      {{title}}:
      {{#entries}}
      {{entry}}
      {{/entries}}

      {{/sections}}
  notes: |
    ## {{version}} [{{vars.project}}-{{version}}-release-notes]
    {{^final}}
    ```{applies_to}
    stack: ga {{version}}
    ```
    {{/final}}

    {{#sections}}
    ### {{title}} [{{vars.project}}-{{version}}-{{vars.anchor}}]

    {{#entries}}
    {{entry}}

    {{/entries}}
    {{>areas}}

    {{/sections}}
