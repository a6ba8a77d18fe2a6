run: preview --preset grafana
previous: v11.0.0
pulls:
  - { title: 'Search: Match by prefix', labels: [add to changelog] }
  - { title: '[v11.0.x] Alerting: Fix silences', labels: [add to changelog], author: 'backporter[bot]', commits: [{ message: Fix, author: ben }] }
  - { title: 'Auth: Fix the token format', labels: [add to changelog, breaking change] }
  - { title: 'Button: Fix the outline', labels: [add to changelog, area/grafana/ui] }
  - { title: 'Alerting: Add labels', labels: [add to changelog] }
  - { title: 'Chore: Tidy', labels: [no-changelog] }
