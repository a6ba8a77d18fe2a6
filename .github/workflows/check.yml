# For other repositories to call; see docs/organisations.md.
name: Check release notes (reusable)
on:
  workflow_call:
    inputs:
      config:
        description: The config file, as a path in the calling repository. Unset, `.github/release-notes.yml`.
        type: string
      preset:
        description: The convention to use in place of the one that the config names.
        type: string
      comment:
        description: When to keep a comment on the pull request. One of `on-failure`, `always`, `never`.
        type: string
        default: on-failure
      runs-on:
        description: The label of the runner.
        type: string
        default: ubuntu-latest
    secrets:
      token:
        description: Takes the place of the workflow's own token.
        required: false
    outputs:
      status:
        description: One of `passed`, `skipped`, `failed`.
        value: ${{ jobs.check.outputs.status }}
      bump:
        description: What this pull request alone calls for. One of `major`, `minor`, `patch`, `none`.
        value: ${{ jobs.check.outputs.bump }}
      next-version:
        description: The latest release, raised by `bump`.
        value: ${{ jobs.check.outputs.next-version }}
permissions:
  contents: read
  issues: read
  pull-requests: write
jobs:
  check:
    runs-on: ${{ inputs.runs-on }}
    # Not a name that a caller would choose: a group that both hold is a deadlock.
    concurrency: called-release-notes-check-${{ inputs.config }}-${{ github.event.number || github.sha }}
    outputs:
      status: ${{ steps.check.outputs.status }}
      bump: ${{ steps.check.outputs.bump }}
      next-version: ${{ steps.check.outputs.next-version }}
    steps:
      # Here "./check" would be a folder of the caller's.
      - id: check
        uses: org/release-notes/check@v1
        with:
          token: ${{ secrets.token || github.token }}
          config: ${{ inputs.config }}
          preset: ${{ inputs.preset }}
          comment: ${{ inputs.comment }}
