#!/bin/sh
# BROUTE in one file: this script, then a gzipped tar of Deno and the program, unpacked on first use.
name=portable-@DIGEST@
files="@FILES@"
case $0 in
  /*) BROUTE_EXECUTABLE=$0 ;;
  *) BROUTE_EXECUTABLE=$PWD/$0 ;;
esac
export BROUTE_EXECUTABLE DENO_NO_UPDATE_CHECK=1

fail() {
  echo "Cannot start BROUTE: $1" >&2
  exit 2
}

case $(getconf GNU_LIBC_VERSION 2>/dev/null) in
  "glibc 2."[0-9] | "glibc 2.1"[0-9] | "glibc 2.2"[0-6])
    fail "it needs glibc 2.27 or later, and this is $(getconf GNU_LIBC_VERSION). Run it in a container" ;;
esac
# V8 reserves addresses as it starts. With too few it crashes: always up to 32 GB, then at random.
# shellcheck disable=SC3045 # Every shell in use has -v.
addresses=$(ulimit -v 2>/dev/null)
if [ "$addresses" -lt 52428800 ] 2>/dev/null; then
  fail "ulimit -v is $addresses KiB, and Deno needs 50 GB of addresses. Run: ulimit -v unlimited"
fi
user=$(id -u)

# Whether only this user or root can change what a folder holds, or any folder above it. Others may
# write to one above that is sticky, such as /tmp. A group that bears the user's name is the user.
is_private() (
  cd -P "$1" 2>/dev/null || exit
  own_group=-1
  [ "$(id -gn 2>/dev/null)" != "$(id -un 2>/dev/null)" ] || own_group=$(id -g)
  sticky=no
  while :; do
    # shellcheck disable=SC2046 # The fields are wanted: the mode, links, user and group.
    set -- $(ls -ldn .)
    [ "$3" = "$user" ] || [ "$3" = 0 ] || exit
    case $sticky$1 in
      yesd????????[tT]*) ;;
      yesd???????w* | nod???????w*) exit 1 ;;
      yesd????w* | nod????w*) [ "$4" = "$own_group" ] || exit ;;
    esac
    [ "$PWD" != / ] || exit 0
    cd -P .. || exit
    sticky=yes
  done
)

# Each starter unpacks its own copy. One rename wins, and the others fail harmlessly.
unpack() (
  umask 077
  work=$(mktemp -d "$1/unpacking-XXXXXX") || exit
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  mkdir "$work/$name" &&
    tail -n +@LINE@ "$BROUTE_EXECUTABLE" | tar -xzof - -C "$work/$name" &&
    [ -x "$work/$name/deno" ] || exit
  [ ! -e "$1/$name" ] || is_whole "$1/$name" || mv "$1/$name" "$work/purged"
  mv "$work/$name" "$1/"
)

# A site that purges old files may have taken some. With noexec, none is executable.
is_whole() {
  for file in $files; do [ -f "$1/$file" ] || return; done
  [ -x "$1/deno" ]
}

start_from() {
  [ -n "$1" ] && (umask 077 && mkdir -p "$1") 2>/dev/null && cache=$(cd -P "$1" && pwd) || return
  shift
  if ! is_private "$cache" || { [ -e "$cache/$name" ] && ! is_private "$cache/$name"; }; then
    echo "Not using $cache: another user could write to it" >&2
    return
  fi
  is_whole "$cache/$name" || unpack "$cache" 2>/dev/null
  is_whole "$cache/$name" || return
  # Deno stops at a home that it cannot look into, and its SQLite caches can hang on a shared one.
  { [ -d "$HOME" ] && [ -x "$HOME" ]; } || export HOME="$cache"
  export BROUTE_CACHE="$cache" BROUTE_USERS_DENO_DIR="$DENO_DIR" DENO_DIR=/dev/null
  exec "$cache/$name/deno" run --allow-all --no-config --no-lock "$cache/$name/cli.js" "$@"
}

start_from "$BROUTE_CACHE" "$@"
start_from "${XDG_CACHE_HOME:+$XDG_CACHE_HOME/broute}" "$@"
start_from "${HOME:+$HOME/.cache/broute}" "$@"
start_from "${TMPDIR:-/tmp}/broute-cache-$user" "$@"
fail "set BROUTE_CACHE to a folder of your own, not mounted noexec, with 150 MB free"
