name: Prune fragments
on:
  release:
    types: [published]
permissions:
  contents: write
  pull-requests: write
concurrency: release-notes-write
jobs:
  prune:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./prune
