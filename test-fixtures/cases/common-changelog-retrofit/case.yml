run: changelog retrofit --offline --repo acme/kiln --tag v1.0.0 --date 2025-03-01
writes: CHANGELOG.md
repository: acme/kiln
commits:
  - message: "feat: add export (#1)"
  - message: "[PAY-12] refactor(api)!: drop v1 routes (#2)"
  - message: tidy
