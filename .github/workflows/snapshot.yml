# For other repositories to call; see docs/organisations.md.
name: Snapshot of the release notes (reusable)
on:
  workflow_call:
    inputs:
      config:
        description: The config file, as a path in the calling repository. Unset, `.github/release-notes.yml`.
        type: string
      preset:
        description: The convention to use in place of the one that the config names.
        type: string
      component:
        description: The component to release.
        type: string
      runs-on:
        description: The label of the runner.
        type: string
        default: ubuntu-latest
    secrets:
      token:
        description: Takes the place of the workflow's own token.
        required: false
    outputs:
      empty:
        description: Is `true` when there is nothing to announce.
        value: ${{ jobs.snapshot.outputs.empty }}
      release-url:
        description: The address of the snapshot.
        value: ${{ jobs.snapshot.outputs.release-url }}
permissions:
  contents: write
  issues: read
  pull-requests: read
jobs:
  snapshot:
    runs-on: ${{ inputs.runs-on }}
    concurrency: called-release-notes-snapshot-${{ github.ref }}-${{ inputs.component }}
    outputs:
      empty: ${{ steps.snapshot.outputs.empty }}
      release-url: ${{ steps.snapshot.outputs.release-url }}
    steps:
      - id: snapshot
        uses: org/release-notes/draft@v1
        with:
          token: ${{ secrets.token || github.token }}
          config: ${{ inputs.config }}
          preset: ${{ inputs.preset }}
          component: ${{ inputs.component }}
          snapshot: true
