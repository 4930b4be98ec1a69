#!/bin/sh
# BROUTE in one file: this script, then a gzipped tar of Deno and the program, unpacked on first use.
name=portable-@DIGEST@
case $0 in
  /*) BROUTE_EXECUTABLE=$0 ;;
  *) BROUTE_EXECUTABLE=$PWD/$0 ;;
esac
export BROUTE_EXECUTABLE DENO_NO_UPDATE_CHECK=1

# Each starter unpacks its own copy. One rename wins, and the others fail harmlessly.
unpack() (
  mkdir -p "$1" && work=$(mktemp -d "$1/unpacking-XXXXXX") || exit
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  mkdir "$work/$name" &&
    tail -n +@LINE@ "$BROUTE_EXECUTABLE" | tar -xzof - -C "$work/$name" &&
    [ -x "$work/$name/deno" ] && mv "$work/$name" "$1/"
)

start_from() {
  cache=$1
  shift
  [ -n "$cache" ] || return
  [ -x "$cache/$name/deno" ] || unpack "$cache" 2>/dev/null
  [ -x "$cache/$name/deno" ] || return
  export BROUTE_CACHE="$cache"
  # Deno stops at a home that it cannot look into.
  { [ -d "$HOME" ] && [ -x "$HOME" ]; } || export HOME="$cache"
  exec "$cache/$name/deno" run --allow-all --no-config --no-lock "$cache/$name/cli.js" "$@"
}

start_from "$BROUTE_CACHE" "$@"
start_from "${XDG_CACHE_HOME:+$XDG_CACHE_HOME/broute}" "$@"
start_from "${HOME:+$HOME/.cache/broute}" "$@"

# Anyone can make a folder here, so run only from one that is our own.
spare=${TMPDIR:-/tmp}/broute-cache-$(id -u)
mkdir -m 700 "$spare" 2>/dev/null
if [ -O "$spare" ] && [ ! -L "$spare" ]; then start_from "$spare" "$@"; fi
echo "Cannot unpack BROUTE: set BROUTE_CACHE to a writable folder with 150 MB free" >&2
exit 2
