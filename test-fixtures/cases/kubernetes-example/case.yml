run: preview
previous: v1.30.0
pulls:
  - number: 51
    title: Flag
    author: ann
    labels: [kind/bug, kind/feature, sig/node, sig/api-machinery]
    body: "```release-note\r\nkubelet: add a flag\r\nIt is off by default.\r\n```"
  - { number: 52, title: Nothing, body: "```release-note\nNONE\n```" }
files:
  .github/release-notes.yml: |
    preset: kubernetes
    templates:
      partials: { credit: '{{#prs}}#{{number}}{{/prs}}, {{authors}}' }
