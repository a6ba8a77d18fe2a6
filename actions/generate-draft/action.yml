name: Draft the release
description: Creates or updates the draft release, and on request the changelog and the tag.
inputs:
  token:
    description: The token for the GitHub API.
    default: ${{ github.token }}
  config:
    description: The config file, as a path in the repository. Unset, `.github/release-notes.yml`.
  preset:
    description: The convention to use in place of the one that the config names.
  tag:
    description: The tag of the release. Unset, it is computed.
  from:
    description: The start of the range. Unset, the previous release.
  to:
    description: The end of the range. Unset, the commit that the workflow runs on.
  prerelease:
    description: A name such as `rc`, to make the next prerelease.
  component:
    description: The component to release.
  date:
    description: The date of the release, as `YYYY-MM-DD`. Unset, today in UTC.
  manifest:
    description: A `changelog.yaml` in the workspace, whose notes take the place of Unreleased and of the bots' updates.
  snapshot:
    description: Keeps one rolling draft of the unreleased changes, apart from the real one.
    default: "false"
  draft:
    description: With `false`, no release is created or updated.
    default: "true"
  create-tag:
    description: Tags the commit that the notes describe.
    default: "false"
  write:
    description: Where to update the changelog. One of `none`, `files` (the workspace), `commit`, `pull-request`.
    default: none
  adopt:
    description: Adds the notes to a draft for the same tag that someone else made, keeping its text.
    default: "false"
  rewrite:
    description: Replaces the notes of the published release that `tag` names.
    default: "false"
  strict:
    description: Fails, before anything is written, if a change needs attention.
    default: "false"
  dry-run:
    description: Says what would be done, and does nothing.
    default: "false"
outputs:
  notes:
    description: The notes in Markdown, cut between entries past 120,000 bytes.
  notes-file:
    description: The path of a file with the whole notes.
  json-file:
    description: The path of a file with the release as JSON, ledger included.
  manifest-file:
    description: With `unreleased.enabled`, the path of a file with the release as `changelog.yaml`, to edit and pass as `manifest`.
  version:
    description: The version, without the prefix of its tag.
  tag:
    description: The tag.
  previous-tag:
    description: The tag of the previous release; empty for a first release.
  bump:
    description: One of `major`, `minor`, `patch`, `none`.
  empty:
    description: Is `true` when there is nothing to announce.
  held:
    description: Is `true` when the convention holds the release back.
  release-id:
    description: The id of the draft.
  release-url:
    description: The address of the draft.
  commit-sha:
    description: The commit that the draft and the tag point at.
  pull-request-url:
    description: The address of the changelog pull request.
runs:
  using: node24
  main: dist/index.js
