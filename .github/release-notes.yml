config-version: 1
skip:
  - labels: skip-changelog
  - title: Rebuild the bundles
