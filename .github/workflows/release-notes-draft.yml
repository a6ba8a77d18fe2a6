name: Draft the release
on:
  workflow_dispatch:
    inputs:
      tag:
        description: The tag. Leave it empty to have it computed.
permissions:
  contents: write
  pull-requests: read
concurrency: release-notes-write
jobs:
  draft:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: ./draft
        with:
          tag: ${{ inputs.tag }}
