run: preview --preset mimir --tag mimir-2.1.1
previous: mimir-2.1.0
pulls:
  - { number: 41, title: '[r300] Ruler: Stop leaking timers', labels: [add-to-changelog, area/mimir, scope/bugfix] }
  - { number: 42, title: 'Store: Drop v1 index', labels: [add-to-changelog, area/mimir, area/tools, scope/change] }
