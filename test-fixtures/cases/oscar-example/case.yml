run: preview --preset oscar --tag v1.2.0 --date 2026-12-20
previous: v1.1.0
pulls:
  - number: 20
    title: Groups
    labels: ['release notes: use body', 'topic: groups']
    body: "## Release Notes\n- Add `orbit` {enhancement}\n- Tidy cosets\n"
  - { number: 22, title: Fix printing, labels: ['release notes: use title', bug] }
