# For other repositories to call; see docs/organisations.md.
name: Draft the release (reusable)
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
        description: The tag of the release. Unset, it is computed.
        type: string
      prerelease:
        description: A name such as `rc`, to make the next prerelease.
        type: string
      component:
        description: The component to release.
        type: string
      write:
        description: Where to update the changelog. One of `none`, `commit`, `pull-request`.
        type: string
        default: none
      create-tag:
        description: Tags the commit that the notes describe.
        type: boolean
        default: false
      strict:
        description: Fails, before anything is written, if a change needs attention.
        type: boolean
        default: false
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
      version:
        description: The version, without the prefix of its tag.
        value: ${{ jobs.draft.outputs.version }}
      tag:
        description: The tag.
        value: ${{ jobs.draft.outputs.tag }}
      empty:
        description: Is `true` when there is nothing to announce.
        value: ${{ jobs.draft.outputs.empty }}
      held:
        description: Is `true` when the convention holds the release back.
        value: ${{ jobs.draft.outputs.held }}
      release-id:
        description: The id of the draft.
        value: ${{ jobs.draft.outputs.release-id }}
      release-url:
        description: The address of the draft.
        value: ${{ jobs.draft.outputs.release-url }}
      commit-sha:
        description: The commit that the draft and the tag point at.
        value: ${{ jobs.draft.outputs.commit-sha }}
      pull-request-url:
        description: The address of the changelog pull request.
        value: ${{ jobs.draft.outputs.pull-request-url }}
permissions:
  contents: write
  issues: read
  # For "write: pull-request".
  pull-requests: write
jobs:
  draft:
    runs-on: ${{ inputs.runs-on }}
    concurrency: called-release-notes-draft-${{ github.ref }}-${{ inputs.component }}
    outputs:
      version: ${{ steps.draft.outputs.version }}
      tag: ${{ steps.draft.outputs.tag }}
      empty: ${{ steps.draft.outputs.empty }}
      held: ${{ steps.draft.outputs.held }}
      release-id: ${{ steps.draft.outputs.release-id }}
      release-url: ${{ steps.draft.outputs.release-url }}
      commit-sha: ${{ steps.draft.outputs.commit-sha }}
      pull-request-url: ${{ steps.draft.outputs.pull-request-url }}
    steps:
      - id: draft
        uses: org/release-notes/draft@v1
        with:
          token: ${{ secrets.token || github.token }}
          config: ${{ inputs.config }}
          preset: ${{ inputs.preset }}
          tag: ${{ inputs.tag }}
          prerelease: ${{ inputs.prerelease }}
          component: ${{ inputs.component }}
          write: ${{ inputs.write }}
          create-tag: ${{ inputs.create-tag }}
          strict: ${{ inputs.strict }}
          dry-run: ${{ inputs.dry-run }}
