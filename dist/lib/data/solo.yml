# solo.io (Gloo): a folder of YAML fragments for each version, kept for ever.
preset: base

imports:
  - syntax: solo
    files: changelog/validation.yaml

titles:
  when: []

fragments:
  directory: changelog
  syntax: yaml-fields
  ignore: validation.yaml
  per-version: { before: summary.md, after: closing.md, stable-field: releaseStableApi }
  entries-key: changelog
  loose-keys: true
  unknown-keys: warning
  file-fields:
    releaseStableApi: { kind: flag }
  fields:
    type: { means: type, required: true }
    description: { means: text, optional-for: &textless [DEPENDENCY_BUMP, NON_USER_FACING] }
    issueLink: { optional-for: *textless }
    resolvesIssue: { kind: flag, default: "true" }
    dependencyOwner: &dependency { required-for: DEPENDENCY_BUMP }
    dependencyRepo: *dependency
    dependencyTag: *dependency
  text-for:
    DEPENDENCY_BUMP: "{dependencyOwner}/{dependencyRepo} has been upgraded to {dependencyTag}."

text:
  line-breaks: keep
  link-references: false

sections:
  - { title: Dependency Bumps, types: DEPENDENCY_BUMP, entry: bump }
  - { title: Breaking Changes, types: BREAKING_CHANGE, breaking: true }
  - { title: Upgrade Notes, types: UPGRADE }
  - { title: Helm Changes, types: HELM }
  - { title: New Features, types: NEW_FEATURE, bump: minor }
  - { title: Fixes, types: FIX }
  - { title: Not user-facing, types: NON_USER_FACING, hidden: true }

sort: file
merge-equal: false

check:
  most-fragments: 1

history:
  backports: own
  already-shipped: list

versioning:
  feature-before-1: patch
  prerelease-separator: ""

changelog:
  enabled: false
  pages:
    versions:
      mode: every-version
      template: "\n### {{tag}}\n\n{{>body}}"

templates:
  entry: "- {{note}} ({{fields.issueLink}})"
  notes: "{{>body}}"
  trim: false
  without-entries: true
  partials:
    bump: "- {{text}}"
    body: |
      {{#before}}
      {{before}}

      {{/before}}
      {{#sections}}
      **{{title}}**

      {{#entries}}
      {{entry}}
      {{/entries}}

      {{/sections}}
      {{#after}}
      {{after}}

      {{/after}}
      {{^before}}
      {{^sections}}
      {{^after}}
      This release contained no user-facing changes.

      {{/after}}
      {{/sections}}
      {{/before}}
