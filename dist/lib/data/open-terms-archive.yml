# OpenTermsArchive/changelog-action: each pull request brings an Unreleased section, and is a release of its own.
preset: base

titles:
  when: []

unreleased:
  enabled: true
  layout: written
  after-release: remove
  release-type: true
  no-release-signature: true
  notice: "_Full changeset and discussions: {link}._"
  groups: [Changed, Added, Deprecated, Removed, Fixed, Security]

sections:
  - { title: Changed, types: [changed, deps] }
  - { title: Added, types: [added] }
  - { title: Deprecated, types: [deprecated] }
  - { title: Removed, types: [removed] }
  - { title: Fixed, types: [fixed] }
  - { title: Security, types: [security] }
  - { title: "{value}", split-by: scope, when: { scopes: /./ } }
  - { title: Other changes, fallback: true }

merge-equal: false

versioning:
  source: changelog
  breaking-before-1: major

changelog:
  existing: refuse
  checked: unreleased
  rules:
    unreleased-missing: error
    release-type: error
    no-release-signature: error
    funder: error
    no-changes: error
    group-heading-type: error
    group-order: warning

templates:
  changelog-heading: "## {{version}} - {{date}}"
  notes: |
    ## {{version}} - {{date}}

    {{#before}}
    {{before}}

    {{/before}}
    {{>sections}}
