run: preview --preset ansible --tag 1.2.0 --format rst
files:
  changelogs/fragments/a.yml: '{bugfixes: ["ui - trim names.", "api - stop a crash."], release_summary: Small fixes.}'
