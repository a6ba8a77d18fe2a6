run: write --preset mimir
writes: CHANGELOG.md
previous: mimir-2.1.0
released:
  CHANGELOG.md: "# Changelog\n\n## 2.1.0\n"
pulls:
  - { title: 'Tee: Mirror more.', labels: [add-to-changelog, area/query-tee, scope/feature], method: merge }
  - { title: 'Tee: Compare less', labels: [add-to-changelog, area/query-tee] }
  - { title: 'Core: Has no area', labels: [add-to-changelog, scope/bugfix] }
  - { title: 'Core: Not listed' }
