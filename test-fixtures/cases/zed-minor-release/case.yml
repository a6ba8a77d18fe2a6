run: preview --preset zed --tag v0.201.0
previous: v0.200.0
pulls:
  - { title: Staff, body: "Release Notes:\n- Old wording", commits: [{ message: "x\n\nRelease Notes:\n\n- From the commit\n\n- After a gap\n  - nested\n- [GPUI] Not here" }] }
  - { title: Guest, author: cy, fork: true, body: "Release Notes:\n- Added themes" }
  - { title: Linked, body: "Release Notes:\n- Fixed [#9](https://github.com/acme/widget/issues/9)" }
