run: preview --tag v1.2.0
previous: v1.1.0
files:
  .github/release-notes.yml: |
    preset: absa
    empty-sections: omit
    sections:
      - { title: Features, labels: enhancement }
      - { title: Fixes, labels: bug }
issues:
  - { number: 17, title: Crash on load, type: Bug }
pulls:
  - { number: 21, title: Guard, author: ann, body: "Closes #17\n\nRelease Notes:\n- Empty files load" }
  - { number: 22, title: Add export, author: bob, labels: [enhancement, bug], body: "Release notes:\n* CSV export\nThanks" }
  - { number: 23, title: Tidy, author: bob }
