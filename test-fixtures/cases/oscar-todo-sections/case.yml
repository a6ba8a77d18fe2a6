run: preview --preset oscar --date 2026-12-20
previous: v1.1.0
released:
  Project.toml: "name = \"Widget\"\nversion = \"1.3.0-dev\"\n"
pulls:
  - title: Body
    labels: ['release notes: use body', 'release notes: use title']
    body: "## Release Notes\n- Add `Vector{Int}` and\nmore {topic: groups}\n- Shine {release notes: highlight, topic: groups, bug}\n- Lost {}"
  - { title: Title, labels: ['release notes: use title', 'topic: groups'] }
  - { title: Bare, labels: ['release notes: use title'] }
  - { title: Later, labels: ['release notes: to be added'] }
  - { title: Forgotten, labels: [bug] }
  - { title: Shipped, labels: ['release notes: use title', bug, backport 1.1.x done] }
