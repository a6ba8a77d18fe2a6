run: write --preset keep-a-changelog --date 2025-03-01
writes: CHANGELOG.md
repository: acme/kiln
previous: v1.0.0
files:
  CHANGELOG.md: |
    # Changelog

    ## [Unreleased]

    ### Added

    - CSV export.

    ## [1.0.0] - 2025-01-10

    [Unreleased]: https://github.com/acme/kiln/compare/v1.0.0...HEAD
    [1.0.0]: https://github.com/acme/kiln/releases/tag/v1.0.0
