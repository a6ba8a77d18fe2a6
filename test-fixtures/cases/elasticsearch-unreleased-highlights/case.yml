run: preview --preset elasticsearch
previous: v1.1.0
repository: acme/app
files:
  docs/changelog/9.yaml: '{pr: 9, summary: Quiet, area: pq, type: enhancement, issues: [3], highlight: {title: Small, body: "A small thing.\n"}}'
  docs/changelog/10.yml: '{pr: 10, summary: Loud, area: core, type: feature, highlight: {title: Big, body: "One.\n\nTwo.", notable: true}}'
  docs/changelog/x.yaml: '{pr: 4, summary: Theirs, area: core, type: upgrade, source_repo: acme/other}'
