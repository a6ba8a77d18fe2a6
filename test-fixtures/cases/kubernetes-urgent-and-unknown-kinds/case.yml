run: preview --preset kubernetes
previous: v1.30.0
pulls:
  - number: 51
    title: Flag
    author: ann
    labels: [kind/bug, kind/feature, sig/node, sig/api-machinery]
    body: "```release-note\r\nkubelet: add a flag\r\nIt is off by default.\r\n```"
  - { number: 52, title: Nothing, body: "```release-note\nNONE\n```" }
  - title: Urgent
    labels: [kind/bug, kind/cleanup, release-note-action-required, sig/cli, sig/aws, sig/cloud-provider]
    body: "```release-note\nACTION REQUIRED: move the config\n```"
  - { title: List, labels: [kind/support], body: "```release-notes\n* first\n  more\n* second\n```" }
  - { title: Plain, body: "```release-note\nplain\n```\n```release-note\nonly the first counts\n```" }
  - { title: Code, labels: [kind/bug], body: "Log:\r\n```\r\nnot a note\r\n```" }
