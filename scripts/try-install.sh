#!/usr/bin/env bash
# Installs the CLI outside the checkout, from a tarball and from a git URL, and runs it on a small repository.
# npm can exit 0 and leave a dangling command, so only running it proves anything.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git init --quiet "$scratch/project"
commit() { git -C "$scratch/project" -c user.name=Tester -c user.email=tester@example.com commit --quiet --allow-empty -m "$1"; }
commit 'Start'
git -C "$scratch/project" tag v1.0.0
commit 'feat: Export tables (#7)'
expected=$'### Features\n\n- Export tables (#7) by Tester\n\n### Contributors\n\nTester'

tarball=$(cd "$checkout" && npm pack --silent --pack-destination "$scratch")
for source in "$scratch/$tarball" "git+file://$checkout"; do
  prefix=$(mktemp -d "$scratch/prefix.XXXX")
  (cd "$scratch" && npm install --silent --global --prefix "$prefix" "$source")
  notes=$(cd "$scratch/project" && env -u GITHUB_REPOSITORY "$prefix/bin/release-notes" preview --offline)
  if [ "$notes" != "$expected" ]; then
    printf 'Installed from %s, preview printed:\n%s\n' "$source" "$notes" >&2
    exit 1
  fi
  echo "Installed from ${source##*/}: the notes are right."
done
