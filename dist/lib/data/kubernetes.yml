# Kubernetes: the first release-note block, by kind, with the SIGs after it.
preset: base

skip:
  - labels: release-note-none
  - description: '/^\/release-note-none\b/m'
  - kind: commit

titles:
  when: []

description:
  fences: [release-note, release-notes]
  indented-fences: false
  blocks: first
  fenced-lists: nest
  none: '/^\W*(none|no|n\/?a)\W*$/i'
  label-groups: "off"

text:
  replace:
    - { find: '/(\[action required\]|action required:)\s/i' }
  capitalise: true
  line-breaks: keep
  unknown-tags: keep
  indent-blank-lines: true

sections:
  - title: Urgent Upgrade Notes
    labels: release-note-action-required
    sections:
      - { title: "(No, really, you MUST read this before you upgrade)", fallback: true }
  - title: Changes by Kind
    fallback: true
    sections:
      - { title: "{value}", labels: &kind '/^kind\/(.+)/', split-by: *kind, priority: -1 }
      - { title: Deprecation, labels: kind/deprecation, bump: minor }
      - { title: API Change, labels: kind/api-change, bump: minor }
      - { title: Feature, labels: kind/feature, bump: minor }
      - { title: Design, labels: kind/design }
      - { title: Documentation, labels: kind/documentation }
      - { title: Failing Test, labels: kind/failing-test }
      - { title: Bug or Regression, labels: [kind/bug, kind/regression] }
      - { title: Other (Cleanup or Flake), labels: [kind/cleanup, kind/flake] }
      - { title: Uncategorized, fallback: true }

sort: [text, number]
merge-equal: false

check:
  require:
    - { when: { labels: kind/deprecation }, note: true, message: a deprecation needs a real note }
  set-labels:
    - { label: do-not-merge/release-note-label-needed, status: failed }
    - { label: release-note-none, status: skipped }
    - { label: release-note-action-required, status: passed, when: { text: /action required/i } }
    - { label: release-note, status: passed }

history:
  backports: own
  already-shipped: list
  reverts: report

templates:
  entry: >-
    - {{note}} ({{>credit}}){{#lists.sigs.length}}
    [SIG {{#lists.sigs}}{{name}}{{#beforeLast}} and {{/beforeLast}}{{^beforeLast}}{{^last}},
    {{/last}}{{/beforeLast}}{{/lists.sigs}}]{{/lists.sigs.length}}
  partials:
    credit: "{{links}}{{#authors}}, {{profile}}{{/authors}}"
  changelog-heading: "# {{tag}}"
  label-lists:
    sigs:
      pattern: '/^sig\/(.+)/'
      words: { api: API, aws: AWS, cli: CLI, gcp: GCP, vsphere: vSphere, vmware: VMWare, openstack: OpenStack }
  notes: |
    {{#sections}}
    ## {{title}}

    {{#sections}}
    ### {{title}}

    {{#entries}}
    {{entry}}
    {{/entries}}

    {{/sections}}
    {{/sections}}
