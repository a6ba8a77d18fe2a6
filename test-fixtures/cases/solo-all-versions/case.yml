run: preview --preset solo --page versions --tag v0.10.0
files:
  changelog/v0.9.0/a: 'changelog: [{type: NON_USER_FACING}]'
  changelog/v0.10.0/summary.md: "It's here.\n"
  changelog/v0.10.0/closing.md: "```\nnever closed"
  changelog/v0.10.0/a.yaml: |
    CHANGELOG:
      - {type: DEPENDENCY_BUMP, dependencyOwner: a, dependencyRepo: b, dependencyTag: 1.20, description: Not shown}
      - type: HELM
        issuelink: hhttps://x
        description: Lost
        description: |
          Two
          lines
