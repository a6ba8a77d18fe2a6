name: Check release notes
description: Checks that a pull request has a release note, and shows it as the release will print it.
inputs:
  token:
    description: The token for the GitHub API.
    default: ${{ github.token }}
  config:
    description: The config file, as a path in the repository. Unset, `.github/release-notes.yml`.
  preset:
    description: The convention to use in place of the one that the config names.
  pr-number:
    description: The pull request to check. Unset, that of the event.
  comment:
    description: When to keep a comment on the pull request. One of `on-failure`, `always`, `never`.
    default: on-failure
outputs:
  status:
    description: One of `passed`, `skipped`, `failed`.
  notes:
    description: The entries of this pull request, in Markdown.
  bump:
    description: What this pull request alone calls for. One of `major`, `minor`, `patch`, `none`.
  next-version:
    description: The latest release, raised by `bump`.
runs:
  using: node24
  main: dist/index.js
