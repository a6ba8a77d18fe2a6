# Releases the version in package.json, and moves the tag of its major version, such as v1, which workflows use.
name: Release
on:
  workflow_dispatch:
permissions: {}
concurrency: release
jobs:
  test:
    # A fix on an older branch must not take the major tag back.
    if: github.ref_name == github.event.repository.default_branch
    uses: ./.github/workflows/ci.yml
    permissions:
      contents: read

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: read
    outputs:
      tag: ${{ steps.draft.outputs.tag }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - id: package
        run: echo "tag=v$(node --print "require('./package.json').version")" >>"$GITHUB_OUTPUT"
      - id: draft
        uses: ./draft
        with:
          tag: ${{ steps.package.outputs.tag }}
          strict: true
      - name: Publish the draft
        env:
          GH_TOKEN: ${{ github.token }}
          RELEASE_ID: ${{ steps.draft.outputs.release-id }}
        run: gh api --silent --method PATCH "repos/$GITHUB_REPOSITORY/releases/${RELEASE_ID:?there is nothing to release}" --field draft=false

  # Jobs of their own, so that each can be run again once the release is out.
  major-tag:
    needs: publish
    if: ${{ !contains(needs.publish.outputs.tag, '-') }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - env:
          TAG: ${{ needs.publish.outputs.tag }}
        run: git push --force origin "HEAD:refs/tags/${TAG%%.*}"

  # A release that a workflow's own token publishes starts no other workflow.
  prune:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./prune
        with:
          tag: ${{ needs.publish.outputs.tag }}
