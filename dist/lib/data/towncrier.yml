# towncrier: the file's name gives the issue and the type, and its content is the text.
preset: base

imports:
  - syntax: towncrier
    files: [towncrier.toml, pyproject.toml]

titles:
  when: []

fragments:
  directory: newsfragments
  syntax: file-name
  markup: rst
  ignore: [README, README.md, README.rst]
  carried-when: { kind: pull-request }
  textless-types: misc

text:
  line-breaks: keep
  link-references: false

sections:
  - { title: Features, types: feature, bump: minor }
  - { title: Bugfixes, types: bugfix }
  - { title: Improved Documentation, types: doc }
  - { title: Deprecations and Removals, types: removal, bump: minor }
  - { title: Misc, types: misc }

sort: tickets

check:
  exempt: { paths: NEWS.rst }

versioning:
  tag-prefix: ""
  optional-v: true
  short-tags: accept

changelog:
  file: NEWS.rst
  start: ".. towncrier release notes start\n"
  after: .. towncrier release notes start
  existing: refuse

templates:
  entry: "- {{#text}}{{note}}{{#tickets.length}} ({{tickets}}){{/tickets.length}}{{/text}}{{^text}}{{note}}{{tickets}}{{/text}}"
  changelog-heading: ""
  trim: false
  preview: file
  without-entries: true
  vars: { project: "", level: "###" }
  partials:
    title: "# {{#vars.project}}{{vars.project}} {{/vars.project}}{{version}} ({{date}})\n"
  notes: |
    {{>title}}

    {{#sections}}
    {{vars.level}} {{title}}

    {{#entries}}
    {{entry}}
    {{/entries}}

    {{#rst}}

    {{/rst}}
    {{/sections}}
    {{^sections}}
    No significant changes.

    {{/sections}}
