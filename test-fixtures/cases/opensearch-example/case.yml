run: write --preset opensearch --tag 1.2.0
writes: release-notes/opensearch-dashboards.release-notes-1.2.0.md
repository: acme/app
files:
  changelogs/fragments/42.yml: |-
    fix:
    - [Maps] keep zoom: always ([#42](https://github.com/acme/app/pull/42))

    feat:
    - Add a dark theme ([#42](https://github.com/acme/app/pull/42))
