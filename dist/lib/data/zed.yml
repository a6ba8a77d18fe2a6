# Zed: the list under "Release Notes:", newest first, with no sections.
preset: base

skip:
  - text: '/^\[GPUI\]/'

titles:
  when: []

description:
  prefer-commit: true
  headings: ["Release Notes:", "/release notes:/i"]
  blocks: first
  ends-at: paragraph
  none: '/^N\/A\b/i'
  placeholders: ['/^Added\/Fixed\/Improved\b/', "/<public_issue_number_if_exists>/"]
  label-groups: "off"

sections:
  - { title: Changes, fallback: true }

sort: -change
merge-equal: false

check:
  missing-note: warning

history:
  backports: own

templates:
  entry: >-
    - {{text}}{{#endsChange}}{{^linksIssue}}{{#prs.length}} ({{prs}}{{^patch}}{{#authors}}{{#outsider}};
    thanks [{{login}}]({{url}}){{/outsider}}{{/authors}}{{/patch}}){{/prs.length}}{{/linksIssue}}{{/endsChange}}
  without-entries: true
  notes: |
    {{#sections}}
    {{#entries}}
    {{entry}}
    {{/entries}}
    {{/sections}}
    {{^sections}}
    No public-facing changes in this release.{{#compareUrl}} [View the commits]({{compareUrl}}#commits_bucket).{{/compareUrl}}
    {{/sections}}
