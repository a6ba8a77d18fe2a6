run: preview --preset newrelic --date 2025-03-01
previous: v1.4.2
released:
  CHANGELOG.md: |
    # Changelog

    ## Unreleased

    ### Bugfixes
    - Close idle sockets

    ## v1.4.2 - 2025-01-10
pulls:
  - number: 31
    title: Bump github.com/acme/wire from 2.1.0 to 2.2.0
    author: dependabot[bot]
