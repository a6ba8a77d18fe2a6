run: preview --preset zed
previous: v0.200.0
pulls:
  - { title: Tidy, body: "Release Notes:\n\n- N/A" }
