run: write --preset gap --tag v4.20.1 --date 2027-02-01
writes: CHANGES.md
previous: v4.20.0
released:
  CHANGES.md: "# History\n\n## GAP 4.20.1-beta1 (January 2027)\n\n### Other changes\n\n- stale\n\n### Package distribution\n\n#### New\n\n- by hand\n\n## GAP 4.20.0 (December 2026)\n"
pulls:
  - { title: Same text, labels: ['release notes: use title', backport-to-4.20-DONE] }
  - { title: Not backported, labels: ['release notes: use title'] }
  - title: Body
    labels: ['release notes: use body', 'kind: bug', backport-to-4.20-DONE]
    body: "## Text for release notes\n\n* Inherits\n  its labels\n- Replaces them {kind: bug: crash, topic: gac}\n- Same text {unknown}\nNo entry"
