# OpenTelemetry (chloggen): one YAML entry to a file, with its component and issues.
preset: base

imports:
  - syntax: chloggen
    files: .chloggen/config.yaml

skip:
  - title: '/\[chore\]/'
  - labels: [Skip Changelog, dependencies]

titles:
  when: []

fragments:
  directory: .chloggen
  syntax: yaml-fields
  extensions: [.yaml, .yml]
  ignore: [TEMPLATE.yaml, config.yaml, "*.tmpl", README.md]
  unknown-keys: warning
  fields:
    change_type: { means: type, required: true }
    component: { means: scope, required: true }
    note: { means: text, required: true }
    issues: { kind: integers, means: issues, required: true }
    subtext: {}
    change_logs: { kind: texts }

text:
  line-breaks: keep
  link-references: false
  indent-blank-lines: true

sections:
  - { title: 🛑 Breaking changes 🛑, types: breaking, breaking: true }
  - { title: 🚩 Deprecations 🚩, types: deprecation, bump: minor }
  - { title: 🚀 New components 🚀, types: new_component, bump: minor }
  - { title: 💡 Enhancements 💡, types: enhancement, bump: minor }
  - { title: 🧰 Bug fixes 🧰, types: bug_fix }
  - { title: Telemetry, types: telemetry }

sort: [scope, file]
merge-equal: false

versioning:
  optional-v: true

changelog:
  start: "# Changelog\n\n<!-- next version -->\n"
  after: <!-- next version -->

templates:
  entry: "- {{scopeAsCode}}: {{note}} ({{#issues}}#{{number}}{{^last}}, {{/last}}{{/issues}}){{#fields.subtext}}{{vars.break}}{{fields.subtext}}{{/fields.subtext}}"
  changelog-heading: ""
  preview: file
  vars: { break: "\n  " }
  notes: "\n## {{tag}}\n\n{{>sections}}"
