# OSCAR: topics, divided by type. What still needs a person ends the notes as TODO sections.
preset: base

imports:
  - syntax: oscar
    files: [etc/release_config.toml, dev/releases/config.toml]

skip:
  - labels: ["release notes: not needed", "release notes: added"]

titles:
  when: { labels: "release notes: use title" }
  format: markdown

description:
  when: { labels: "release notes: use body" }
  headings: Release Notes
  paragraphs: false
  ends-at: paragraph
  label-groups: expected
  own-labels: add

check:
  require:
    - no-labels: [breaking, DO NOT MERGE, needs tests, WIP]

sections:
  - { title: Highlights, labels: "release notes: highlight", divide-by: sections }
  - { title: Algebraic Geometry, labels: "topic: algebraic geometry" }
  - { title: Combinatorics, labels: "topic: combinatorics" }
  - { title: Commutative Algebra, labels: "topic: commutative algebra" }
  - { title: Cryptography, labels: "topic: cryptography" }
  - { title: F-Theory Tools, labels: "topic: FTheoryTools" }
  - { title: Groups, labels: "topic: groups" }
  - { title: Lie Theory, labels: "topic: lie theory" }
  - { title: Number Theory, labels: "topic: number theory" }
  - { title: Polyhedral Geometry, labels: "topic: polyhedral geometry" }
  - { title: Toric Geometry, labels: "topic: toric geometry" }
  - { title: Tropical Geometry, labels: "topic: tropical geometry" }
  - { title: Changes related to the package AbstractAlgebra, labels: "package: AbstractAlgebra" }
  - { title: Changes related to the package AlgebraicSolving, labels: "package: AlgebraicSolving" }
  - { title: Changes related to the package GAP, labels: "package: GAP" }
  - { title: Changes related to the package Hecke, labels: "package: Hecke" }
  - { title: Changes related to the package Nemo, labels: "package: Nemo" }
  - { title: Changes related to the package Polymake, labels: "package: Polymake" }
  - { title: Changes related to the package Singular, labels: "package: Singular" }
  - { title: Other changes, fallback: true, needs-subsection: true }

subsections:
  - { title: Renamings, labels: renaming }
  - { title: Changes related to serializing data in the MRDI file format, labels: serialization }
  - { title: New features or extended functionality, labels: enhancement }
  - { title: Only changes experimental parts of OSCAR, labels: experimental }
  - { title: Performance improvements or improved testing, labels: optimization }
  - { title: Fixed bugs that returned incorrect results, labels: "bug: wrong result" }
  - { title: Fixed bugs that could lead to crashes, labels: "bug: crash" }
  - { title: Fixed bugs that resulted in unexpected errors, labels: "bug: unexpected error" }
  - { title: Other fixed bugs, labels: bug }
  - { title: Improvements or additions to documentation, labels: documentation }
  - { title: Miscellaneous changes, fallback: true, needs-siblings: true }

attention:
  match: all
  sections:
    to-be-added:
      title: "**TODO** release notes: to be added"
      labels: "release notes: to be added"
      vars:
        intro: "If there are any PRs listed below, check their title and labels.\nWhen done, change their label to \"release notes: use title\"."
    insufficient-labels:
      title: "**TODO** insufficient labels for automatic classification"
      when: { has-note: true, sorted: false }
      vars:
        spaced: "yes"
        intro: "The following PRs have neither a topic label assigned to them, nor a PR type. \n**Manual intervention required.**"
    uncategorized:
      title: "**TODO** Uncategorized PR"
      when: { has-note: false, kind: pull-request, not: { labels: "release notes: to be added" } }
      vars:
        intro: "If there are any PRs listed below, either apply the same steps\nas above, or change their label to \"release notes: not needed\"."

sort: [origin, number]
merge-equal: false

history:
  backport-label: backport {major}.{minor}.x done

versioning:
  file: { path: Project.toml, pattern: '/^version\s*=\s*"(\d+\.\d+\.\d+)/m' }

templates:
  entry: "- {{links}} {{text}}"
  changelog-heading: ""
  notes: |
    ## {{#repositoryUrl}}[{{version}}]({{repositoryUrl}}/releases/tag/{{tag}}){{/repositoryUrl}}{{^repositoryUrl}}{{version}}{{/repositoryUrl}} - {{date}}

    {{>sections}}
