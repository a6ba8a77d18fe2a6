# Ansible collections (antsibull-changelog): YAML lists of reStructuredText, by section.
preset: base

imports:
  - syntax: antsibull
    files: changelogs/config.yaml

titles:
  when: []

fragments:
  directory: changelogs/fragments
  syntax: yaml-sections
  markup: rst
  summary-key: release_summary
  object-keys: '/^add (plugin|object)\.(\w+)$/'

text:
  line-breaks: keep
  link-references: false

sections:
  - { title: Major Changes, types: major_changes, bump: major }
  - { title: Minor Changes, types: minor_changes, bump: minor }
  - { title: Breaking Changes / Porting Guide, types: breaking_changes, breaking: true }
  - { title: Deprecated Features, types: deprecated_features, bump: minor }
  - { title: Removed Features (previously deprecated), types: removed_features, bump: major }
  - { title: Security Fixes, types: security_fixes }
  - { title: Bugfixes, types: bugfixes }
  - { title: Known Issues, types: known_issues }
  - {
      title: New Plugins,
      types: plugin,
      bump: minor,
      sections: &kinds [{ title: "{value}", fallback: true, split-by: scope }],
    }
  - { title: New Objects, types: object, bump: minor, sections: *kinds }
  - { title: Trivial, types: trivial, hidden: true }

sort: text

versioning:
  tag-prefix: ""
  optional-v: true
  file: { path: galaxy.yml, pattern: '/^version:\s*["'']?([^\s"'']+)/m' }

changelog:
  file: CHANGELOG.rst
  start: "=============\nRelease Notes\n=============\n"
  catalogue: changelogs/changelog.yaml

templates:
  entry: "{{#rst}}-{{/rst}}{{^rst}}*{{/rst}} {{note}}"
  changelog-heading: ""
  trim: false
  preview: file
  vars: { summary: Release Summary }
  notes: |
    ## v{{version}}

    {{#before}}
    ### {{vars.summary}}

    {{before}}

    {{/before}}
    {{>sections}}
