run: write --preset open-terms-archive --date 2025-03-01
writes: CHANGELOG.md
repository: acme/kiln
pulls:
  - number: 42
    title: Add export
    files:
      CHANGELOG.md: |
        # Changelog

        ## Unreleased [minor]

        > Development of this release was supported by Acme.

        ### Added

        - Add export

        ## 1.4.2 - 2025-01-10
