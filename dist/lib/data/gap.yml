# GAP: labels say whether the title or the description is the note, and which section it goes into.
preset: base

skip:
  - labels: "release notes: not needed"
  - authors: dependabot
  - { bot: true, labels: dependencies }

titles:
  when: { labels: "release notes: use title" }
  format: markdown

description:
  when: { labels: "release notes: use body" }
  headings: [Text for release notes, Release notes]
  paragraphs: false
  ends-at: unindented-line
  none: none
  label-groups: any
  own-labels: replace

check:
  exempt: { labels: "release notes: to be added" }

sections:
  - { title: Highlights, labels: "release notes: highlight" }
  - { title: New features, labels: "kind: new feature" }
  - { title: Performance improvements, labels: "topic: performance" }
  - { title: Improved and extended functionality, labels: "kind: enhancement" }
  - { title: Removed or obsolete functionality, labels: "kind: removal or deprecation" }
  - { title: Changes related to handling of packages, labels: "topic: packages" }
  - { title: Changes to the GAP compiler, labels: "topic: gac" }
  - { title: Changes in the documentation, labels: "topic: documentation" }
  - { title: Build system, labels: "topic: build system" }
  - { title: Changes to the **Julia** integration, labels: "topic: julia" }
  - { title: Changes to the `libgap` interface, labels: "topic: libgap" }
  - { title: Changes to HPC-GAP, labels: "topic: HPC-GAP" }
  - { title: Fixed bugs that could lead to incorrect results, labels: "kind: bug: wrong result" }
  - { title: Fixed bugs that could lead to crashes, labels: "kind: bug: crash" }
  - { title: Fixed bugs that could lead to unexpected errors, labels: "kind: bug: unexpected error" }
  - { title: Other fixed bugs, labels: "kind: bug" }
  - { title: Other changes, fallback: true }

attention:
  print: false
  match: all
  sections:
    to-be-added: { title: "To be added by hand", labels: "release notes: to be added" }

sort: -number

history:
  backport-label: backport-to-{major}.{minor}-DONE

versioning:
  prerelease-separator: ""
  prerelease-covers: all

changelog:
  file: CHANGES.md
  start: "# GAP - history of changes\n"
  prereleases: replace
  keep: Package distribution

templates:
  entry: "- {{#links}}{{.}}{{^last}},\n  {{/last}}{{/links}} {{text}}"
  changelog-heading: ""
  notes: |
    ## {{vars.project}} {{version}} ({{month}} {{year}})

    {{>intro}}

    {{>sections}}
  vars: { project: GAP }
  partials:
    intro: |
      The following gives an overview of the changes compared to the previous
      release. This list is not complete, many more internal or minor changes
      were made, but we tried to only list those changes which we think might
      affect some users directly.
