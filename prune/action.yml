# Generated from actions/prune-fragments/action.yml by "npm run bundle".
name: Prune fragments
description: Deletes the fragments that a published release has announced.
inputs:
  token:
    description: The token for the GitHub API.
    default: ${{ github.token }}
  config:
    description: The config file, as a path in the repository. Unset, `.github/release-notes.yml`.
  preset:
    description: The convention to use in place of the one that the config names.
  tag:
    description: The release. Unset, that of the event, else the latest.
  write:
    description: One of `commit` (a pull request where the branch is protected), `pull-request`, `files` (the workspace), `none`.
    default: commit
  branch:
    description: The branch to commit to. Unset, the one that the release was drafted on.
  dry-run:
    description: Says what would be done, and does nothing.
    default: "false"
outputs:
  pruned:
    description: The deleted paths as a JSON list, up to 120,000 bytes.
  pruned-file:
    description: The path of a file with the whole list.
  count:
    description: How many fragments were deleted.
  commit-sha:
    description: The commit that deletes them.
  pull-request-url:
    description: The address of the pull request, where one is needed.
runs:
  using: node24
  main: ../actions/prune-fragments/dist/index.js
