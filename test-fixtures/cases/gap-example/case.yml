run: preview --preset gap --tag v4.20.0 --date 2026-12-20
previous: v4.19.0
pulls:
  - { number: 10, title: Unlabelled for the notes, labels: ['release notes: highlight'] }
  - { number: 11, title: Tidy help, labels: ['release notes: use title'] }
  - { number: 12, title: Speed up `Size`, labels: ['release notes: use title', 'kind: bug', 'topic: performance'] }
