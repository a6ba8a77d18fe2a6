- id: release-notes
  name: check release notes
  description: Checks the staged fragments and changelog. Needs Node 20 or later.
  # The committed bundle runs as it is. With "node", older versions of pre-commit run "npm install" in this
  # repository first, which fails on its workspace dependencies.
  language: script
  entry: dist/cli/index.js check --staged
  pass_filenames: false
  # Whether a commit needs a note can depend on any file, a deleted one included.
  always_run: true
  stages: [pre-commit]
