# For other repositories to call; see docs/organisations.md.
name: Prune fragments (reusable)
on:
  workflow_call:
    inputs:
      config:
        description: The config file, as a path in the calling repository. Unset, `.github/release-notes.yml`.
        type: string
      preset:
        description: The convention to use in place of the one that the config names.
        type: string
      tag:
        description: The release. Unset, that of the event, else the latest.
        type: string
      write:
        description: One of `commit` (a pull request where the branch is protected), `pull-request`.
        type: string
        default: commit
      dry-run:
        description: Says what would be done, and does nothing.
        type: boolean
        default: false
      runs-on:
        description: The label of the runner.
        type: string
        default: ubuntu-latest
    secrets:
      token:
        description: Takes the place of the workflow's own token.
        required: false
    outputs:
      count:
        description: How many fragments were deleted.
        value: ${{ jobs.prune.outputs.count }}
      pull-request-url:
        description: The address of the pull request, where one is needed.
        value: ${{ jobs.prune.outputs.pull-request-url }}
permissions:
  contents: write
  # For a protected branch.
  pull-requests: write
jobs:
  prune:
    runs-on: ${{ inputs.runs-on }}
    concurrency: called-release-notes-prune-${{ inputs.tag || github.event.release.tag_name }}
    outputs:
      count: ${{ steps.prune.outputs.count }}
      pull-request-url: ${{ steps.prune.outputs.pull-request-url }}
    steps:
      - id: prune
        uses: org/release-notes/prune@v1
        with:
          token: ${{ secrets.token || github.token }}
          config: ${{ inputs.config }}
          preset: ${{ inputs.preset }}
          tag: ${{ inputs.tag }}
          write: ${{ inputs.write }}
          dry-run: ${{ inputs.dry-run }}
