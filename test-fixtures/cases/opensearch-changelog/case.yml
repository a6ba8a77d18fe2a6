run: write --preset opensearch --date 2030-01-02
writes: CHANGELOG.md
repository: acme/app
previous: 1.1.0
released:
  package.json: '{"version": "1.2.0"}'
  CHANGELOG.md: "# CHANGELOG\n\n## [Unreleased]\n\n## [1.1.0-2029-06-01](u)\n"
files:
  changelogs/fragments/42.yml: |-
    fix:
    - [Maps] keep zoom: always ([#42](https://github.com/acme/app/pull/42))

    feat:
    - Add a dark theme ([#42](https://github.com/acme/app/pull/42))
