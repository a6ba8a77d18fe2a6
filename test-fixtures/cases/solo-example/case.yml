run: preview --preset solo
previous: v1.4.2
files:
  changelog/v1.5.0/a.yaml: |
    changelog:
      - {type: FIX, description: Trim names., issueLink: https://github.com/acme/app/issues/7}
      - {type: NEW_FEATURE, description: Add a dark theme., issueLink: https://github.com/acme/app/issues/9}
      - {type: DEPENDENCY_BUMP, dependencyOwner: acme, dependencyRepo: lib, dependencyTag: v2.0.1}
      - {type: NON_USER_FACING}
