run: preview --preset zed
previous: v0.200.0
pulls:
  - { number: 61, title: Save, body: "Why.\n\nRelease Notes:\n\n- Fixed a hang\non save.\n- Added tabs.\n\nThanks" }
  - { number: 62, title: Tidy, body: "Release Notes:\n\n- N/A" }
