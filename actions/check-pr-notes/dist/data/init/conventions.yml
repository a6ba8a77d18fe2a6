# How `release-notes init` tells a repository's convention. The first that shows a sign wins, so what only one
# tool leaves behind comes first, and what many share comes last. The keys are defined in parse/src/conventions.ts.

- name: AbsaOSS's actions
  preset: absa
  importer: absa-inputs
  actions: [AbsaOSS/generate-release-notes, AbsaOSS/release-notes-presence-check, AbsaOSS/version-tag-check]

- name: towncrier
  preset: towncrier
  signs:
    - { files: [towncrier.toml, pyproject.toml], contains: '/^\[+tool\.towncrier\b/m', shows: configures towncrier }
    - { files: "newsfragments/*.{feature,bugfix,doc,removal,misc}*", shows: is named as towncrier names a fragment }

- name: chloggen
  preset: otel
  signs:
    - { files: ".chloggen/*.{yaml,yml}", shows: is in chloggen's folder }

- name: OpenSearch's fragments
  preset: opensearch
  signs:
    - files: "changelogs/fragments/*.yml"
      contains: '/^(feat|fix|chore|doc|infra|refactor|test|breaking|deprecate|security):\s*$/m'
      shows: lists entries under a type such as "feat"

- name: antsibull-changelog
  preset: ansible
  signs:
    - { files: "changelogs/{config,changelog}.{yaml,yml}", shows: is one of antsibull-changelog's files }
    - files: "changelogs/fragments/*.{yaml,yml}"
      contains: "/^(bugfixes|(minor|major|breaking)_changes|release_summary):/m"
      shows: lists entries under a section such as "bugfixes"

- name: solo.io's version folders
  preset: solo
  signs:
    - { files: changelog/validation.yaml, shows: holds the rules for version folders }
    - { files: "changelog/v[0-9]*.[0-9]*.[0-9]*/", shows: is a folder named for a version }

- name: Logstash's fragments
  preset: logstash
  signs:
    - { files: docs/release-notes/index.md, contains: "/^# Logstash/m", shows: holds Logstash's release notes }
    - files: "docs/changelog/*.{yaml,yml}"
      contains: '/^area: "?(core|performance|pq|dlq|docs|monitoring|central management|pipeline->pipeline)\b/m'
      shows: names one of Logstash's areas

- name: Elasticsearch's fragments
  preset: elasticsearch
  signs:
    - { files: "docs/changelog/*.{yaml,yml}", contains: "/^summary:/m", shows: is a fragment with a summary }
    - { files: "docs/release-notes/changelog-bundles/*.yml", shows: is a bundle of fragments }

- name: changelist
  preset: changelist
  signs:
    - { files: pyproject.toml, contains: '/^\[tool\.changelist\b/m', shows: configures changelist }

- name: OSCAR's labels
  preset: oscar
  actions: oscar-system/update-release-notes
  signs:
    - {
        files: [etc/release_config.toml, dev/releases/config.toml],
        contains: '/^\[prtypes\]/m',
        shows: lists types of pull requests,
      }

- name: GAP's labels
  preset: gap
  signs:
    - files:
        &templates [".github/pull_request_template.md", "pull_request_template.md", "docs/pull_request_template.md"]
      contains: "/release notes: use title/"
      shows: 'names the label "release notes: use title"'
    - {
        files: dev/releases/release_notes.py,
        contains: "/release notes: use title/",
        shows: sorts pull requests by GAP's labels,
      }

- name: New Relic's release toolkit
  preset: newrelic
  actions: /^newrelic\/release-toolkit\b/i
  signs:
    - { files: ".github/{rt-dictionary,excluded-dependencies}.yml", shows: configures the release toolkit }

- name: Open Terms Archive's changelog action
  preset: open-terms-archive
  actions: /^OpenTermsArchive\/changelog-action\b/i
  signs:
    - files: CHANGELOG.md
      contains: '/^## Unreleased \[(major|minor|patch|no-release)\]|^_Full changeset and discussions: /m'
      shows: has a release for each pull request

- name: Release Drafter
  preset: default
  importer: release-drafter
  actions: /^release-drafter\/release-drafter\b/i
  signs:
    - { files: ".github/release-drafter.{yml,yaml,json}", shows: configures Release Drafter }

- name: Mimir's labels
  preset: mimir
  signs:
    - { files: *templates, contains: '/\badd-to-changelog\b/', shows: names the label "add-to-changelog" }
    - { files: CHANGELOG.md, contains: '/^### Grafana Mimir\s*$/m', shows: has Mimir's sections }

- name: Grafana's labels
  preset: grafana
  signs:
    - { files: *templates, contains: '/["`]add to changelog["`]/', shows: names the label "add to changelog" }
    - { files: CHANGELOG.md, contains: "/^### Plugin development fixes & changes/m", shows: has Grafana's sections }

- name: GitHub's generated notes
  preset: default
  importer: github-release
  signs:
    - { files: ".github/release.{yml,yaml}", contains: "/^changelog:/m", shows: configures them }

- name: Kubernetes' release-note blocks
  preset: kubernetes
  signs:
    - files: *templates
      contains: '/^(?=.*^```release-note)(?=.*(\/kind |action required))/ims'
      shows: has a release-note block, and speaks of kinds or of required action

- name: Zed's lists
  preset: zed
  signs:
    - {
        files: *templates,
        contains: '/^Release Notes:\s+- (N\/A|Added\/Fixed)/m',
        shows: 'has Zed''s list under "Release Notes:"',
      }

- name: our own fragments
  preset: default
  signs:
    - { files: ".release-notes/*.md", shows: is in the folder of fragments }

- name: Conventional Commits
  preset: default
  actions: /\/release-please-action$/i
  settings:
    check:
      title-suffices: [{ bot: true }, { title: '/^[a-z]+(\([^()]*\))?!?: /' }]
  signs:
    - { files: "{release-please-config,.release-please-manifest}.json", shows: configures release-please }
    - { files: [".releaserc*", "release.config.{js,cjs,mjs}"], shows: configures semantic-release }
    - { files: [".commitlintrc*", "commitlint.config.*"], contains: /conventional/, shows: asks for them }
    - { files: cliff.toml, contains: "/^conventional_commits *= *true/m", shows: has git-cliff read them }

- name: Common Changelog
  preset: common-changelog
  signs:
    - { files: CHANGELOG.md, contains: '/common-changelog\.org/', shows: says that it follows Common Changelog }

- name: Keep a Changelog
  preset: keep-a-changelog
  signs:
    - { files: CHANGELOG.md, contains: '/keepachangelog\.com/', shows: says that it follows Keep a Changelog }
    - { files: CHANGELOG.md, contains: '/^## \[?Unreleased\b/im', shows: has an Unreleased section }
