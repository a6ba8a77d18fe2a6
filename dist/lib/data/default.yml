# Notes from descriptions, fragments, titles and commits, sorted by the labels and types that most projects use.
preset: base

description:
  headings: [Release notes, Release note, Text for release notes, Changelog]
  fences: [release-note, release-notes]
  none: [none, n/a, skip, '/^(none|n\/a) *[-–—:(,]/i']
  skip-lines: ["[rn:skip]"]
  use-title: [see title]
  placeholders: [TBD, TODO, "...", "…", "/^(TBD|TODO):/", Describe the change for users here]

fragments:
  directory: .release-notes
  extensions: .md
  ignore: README.md

# For a project that sets "unreleased.enabled".
unreleased:
  types: { feat: Added, fix: [Fixed, Bug fixes], breaking: Removed, deprecate: Deprecated }

dependencies:
  updates: fold

skip:
  - labels:
      - skip-changelog
      - skip-release-notes
      - no RN
      - "release notes: not needed"
      - release-note-none
      - changelog-not-needed

# Each label pattern also takes the spellings "type: bug", "kind/bug" and "type-bug".
sections:
  - title: Breaking changes
    breaking: true
    priority: 3
    types: [breaking]
    labels: [breaking-change, "/^((type|kind) ?[:/-] ?)?breaking([ -]changes?)?$/i"]
  - title: Highlights
    priority: 2
    types: [highlight]
    labels: [highlight, "/^((type|kind|release notes) ?[:/-] ?)?highlights?$/i"]
  - title: Security
    priority: 2
    types: [security]
    labels: [security, "/^(type|kind) ?[:/-] ?security$/i"]
  - title: Features
    bump: minor
    types: [feat, feature]
    labels: [enhancement, feature, "/^((type|kind) ?[:/-] ?)?(enhancement|feat|(new[ -])?feature)$/i"]
  - title: Fixes
    bump: patch
    types: [fix, bugfix]
    labels: [bug, fix, "/^((type|kind) ?[:/-] ?)?(bug([ -]?fix)?|fix|regression)$/i"]
  - title: Performance
    types: [perf, performance]
    labels: [performance, "/^((type|kind) ?[:/-] ?)?perf(ormance)?$/i"]
  - title: Deprecations
    types: [deprecate, deprecation]
    labels: [deprecation, "/^((type|kind) ?[:/-] ?)?deprecat(ion|ed)$/i"]
  - title: Documentation
    bump: patch
    types: [docs, doc]
    labels: [documentation, "/^((type|kind) ?[:/-] ?)?doc(s|umentation)$/i"]
  - title: Dependencies
    bump: patch
    types: [deps]
    labels: [dependencies, "/^((type|kind) ?[:/-] ?)?dependenc(y|ies)$/i"]
    when:
      - scopes: [deps, deps-dev]
      - authors: [dependabot, renovate]
  - title: Other changes
    fallback: true
    types: [chore, build, ci, refactor, revert, style, test, other]

check:
  title-suffices: { bot: true }

templates:
  entry: "- {{text}}{{#links.length}} ({{links}}){{/links.length}}{{#authors.length}} by {{authors}}{{/authors.length}}"
  changelog-heading: "## {{version}} - {{date}}"
  notes: |
    {{#before}}
    {{before}}

    {{/before}}
    {{>sections}}
    {{#contributors.length}}
    ### Contributors

    {{contributors}}

    {{/contributors.length}}
    {{#newContributors}}
    - {{person}} made their first contribution in {{link}}
    {{#last}}

    {{/last}}
    {{/newContributors}}
    {{#compareUrl}}
    **Full changelog:** {{compareUrl}}
    {{/compareUrl}}
