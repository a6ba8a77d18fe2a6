# AbsaOSS: a row for each issue, with its pull requests folded in, and service chapters for what does not add up.
preset: base

issues:
  records: true

skip:
  - labels: skip-release-notes

titles:
  whole-message: true

description:
  headings: ["Release Notes:", "/[Rr]elease [Nn]otes:/", "/^## [Rr]elease [Nn]otes/"]
  layout: under-title
  paragraphs: false
  ends-at: unindented-line
  label-groups: "off"
  placeholders: '/^TBD\b/'

check:
  title-suffices: []

match: all
unmatched: report
empty-sections: print
sort: number
merge-equal: false

sections:
  - { title: Breaking Changes 💥, labels: breaking-change, breaking: true }
  - { title: New Features 🎉, labels: enhancement, bump: minor }
  - { title: Bugfixes 🛠, labels: bug }
  - { title: Infrastructure ⚙️, labels: infrastructure }
  - { title: Documentation 📜, labels: documentation }
  - { title: Entries to skip 🚫, labels: no RN, hidden: true }

attention:
  match: all
  sections:
    issues-without-labels:
      title: Closed Issues without User Defined Labels ⚠️
      when: { kind: [issue, parent], state: closed, sorted: false }
      vars: { empty: All closed issues contain at least one of user defined labels. }
    issues-without-pull-request:
      title: Closed Issues without Pull Request ⚠️
      when: { kind: [issue, parent], state: closed, linked: false }
      priority: 1
      vars: { empty: All closed issues linked to a Pull Request. }
    merged-without-labels:
      title: Merged PRs without Issue and User Defined Labels ⚠️
      when: { kind: pull-request, state: merged, linked: false, sorted: false }
      vars: { empty: All merged PRs are linked to issues. }
    closed-without-labels:
      title: Closed PRs without Issue and User Defined Labels ⚠️
      when: { kind: pull-request, state: closed, sorted: false }
      vars: { empty: All closed PRs are linked to issues. }
    open-issues:
      title: Merged PRs Linked to 'Not Closed' Issue ⚠️
      when:
        - { kind: issue, state: open }
        - { kind: parent, state: open, sorted: false }
        - { kind: pull-request, state: merged, linked: true }
      vars: { empty: All merged PRs are linked to Closed issues. }
    direct-commits:
      title: Direct commits ⚠️
      when: { kind: commit }
      vars: { empty: All direct commits are linked pull requests. }
    others:
      title: Others - No Topic ⚠️
      when: { kind: pull-request, state: closed, sorted: true }
      vars: { empty: Previous filters caught all Issues or Pull Requests. }

versioning:
  short-tags: complete
  qualifiers: [SNAPSHOT, ALPHA, BETA, "RC#", RELEASE, "", "HF#"]
  prerelease-separator: ""
  steps: single

templates:
  entry: "- {{>marks}}{{vars.pr}}{{reference}} _{{text}}_{{#developers.length}} developed by {{developers}}{{/developers.length}}"
  issue: >-
    - {{>marks}}{{#type}}{{type}}: {{/type}}{{reference}} _{{text}}_{{#developers.length}} developed by
    {{developers}}{{/developers.length}}{{#prs.length}} in {{#prs}}#{{number}}{{^last}}, {{/last}}{{/prs}}{{/prs.length}}
  parent: "- {{>marks}}{{#type}}{{type}}: {{/type}}_{{text}}_ {{reference}} {{progress}}"
  commit: "- {{>marks}}Commit: {{#commits}}{{short}}{{/commits}}... - {{text}}"
  parent-notes: "- _Release Notes_:"
  vars: { pr: "PR: ", repeated: 🔔, open: 🟡, empty: No entries detected. }
  notes: |
    {{#sections}}
    {{#group}}
    ## {{title}}
    {{#empty}}
    {{vars.empty}}

    {{/empty}}
    {{#sections}}
    {{>chapter}}

    {{/sections}}
    {{/group}}
    {{^group}}
    {{>chapter}}

    {{/group}}
    {{/sections}}
    {{#compareUrl}}
    #### Full Changelog
    {{compareUrl}}
    {{/compareUrl}}
  partials:
    marks: "{{#repeated}}{{vars.repeated}} {{/repeated}}{{#stillOpen}}{{vars.open}} {{/stillOpen}}"
    chapter: |
      ### {{title}}
      {{#entries}}
      {{entry}}
      {{/entries}}
      {{#empty}}
      {{vars.empty}}
      {{/empty}}
