#!/usr/bin/env bash
# Build the site for a ref and commit it to the local gh-pages branch, beside the other versions.
set -euo pipefail

published() { mike list "$1" >/dev/null 2>&1; }

if [[ $1 == refs/tags/* ]]; then
  version=$(python -c 'import calcs; print(calcs.__version__)')
  if [[ $1 != "refs/tags/v$version" ]]; then
    echo "$1 does not name the version of the package, $version." >&2
    exit 1
  fi
  if published "$version"; then
    echo "$version is published already, and a cited address must keep its numbers." >&2
    exit 1
  fi
  newest=$({ mike list | grep -oE '^[0-9]+(\.[0-9]+)+' || true; echo "$version"; } | sort -V | tail -1)
  if [[ $newest == "$version" ]]; then
    # A redirect, so that a reader of latest/ lands on the address that will last.
    mike deploy --update-aliases --alias-type redirect "$version" latest
  else
    mike deploy "$version"
  fi
else
  mike deploy dev
fi

if published latest; then mike set-default latest; else mike set-default dev; fi

# GitHub Pages serves at most 1 GB.
megabytes=$(git ls-tree -r -l gh-pages | awk '{ bytes += $4 } END { printf "%d", bytes / 1e6 }')
if ((megabytes >= 1000)); then
  echo "The versions come to $megabytes MB, too much for GitHub Pages. See docs/guide/hosting.md." >&2
  exit 1
elif ((megabytes >= 800)); then
  echo "::warning::The versions take $megabytes MB of the 1000 MB that GitHub Pages serves."
fi
