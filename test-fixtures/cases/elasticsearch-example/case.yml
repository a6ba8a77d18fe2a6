run: preview --preset elasticsearch --tag v1.2.0
repository: acme/app
files:
  docs/changelog/42.yaml: '{pr: 42, summary: "UI: trim names", area: core, type: bug, issues: [7, 5]}'
