# keepachangelog.com: people write under Unreleased, and a release renames that section.
preset: base

titles:
  when: []

unreleased:
  enabled: true
  optional: true
  layout: written
  links: compare
  groups: [Added, Changed, Deprecated, Removed, Fixed, Security]

sections:
  - { title: Added, types: [added], bump: minor }
  - { title: Changed, types: [changed, deps], bump: minor }
  - { title: Deprecated, types: [deprecated], bump: minor }
  - { title: Removed, types: [removed], bump: major }
  - { title: Fixed, types: [fixed], bump: patch }
  - { title: Security, types: [security], bump: patch }
  - { title: "{value}", split-by: scope, when: { scopes: /./ } }
  - { title: Other changes, fallback: true }

merge-equal: false

versioning:
  short-tags: accept

changelog:
  start: "# Changelog\n\n## [Unreleased]\n"
  existing: refuse
  rules:
    title: error
    release-date: error
    group-heading-type: warning
    unique-group: warning
    no-empty-group: warning
    undefined-link: warning

templates:
  changelog-heading: "## [{{version}}] - {{date}}"
  notes: |
    {{#before}}
    {{before}}

    {{/before}}
    {{>sections}}
