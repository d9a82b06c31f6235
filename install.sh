#!/bin/sh
# Installs pr-triage under your home folder, after checking its checksum.
#
#   sh install.sh https://github.com/OWNER/pr-triage/releases/tag/v0.3.0
#   sh install.sh cli/target/dist/pr-triage-*.tar.gz [SHA256]
#
# Without SHA256, the checksum comes from checksums_sha256.txt beside the archive.
set -eu

fail() {
  echo "install.sh: $*" >&2
  exit 2
}

platform() {
  echo "$(uname -s)-$(uname -m)" | sed 's/^Linux/linux/; s/^Darwin/macos/; s/arm64$/aarch64/'
}

download() {
  case $1 in
    https://* | http://127.0.0.1:* | http://localhost:*) ;;
    *) fail "$1 is not an https address." ;;
  esac
  curl --silent --show-error --fail --location --proto-redir =https --output "$2" "$1" ||
    fail "$1 could not be downloaded. Check that the address is that of a release."
}

main() {
  [ $# -ge 1 ] || fail "Give the address of a release, or an archive on this machine."
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  case $1 in
    *://*)
      release=$(echo "${1%/}" | sed 's,/releases/tag/,/releases/download/,; s,/releases/latest$,&/download,')
      checksums=$work/checksums_sha256.txt
      download "$release/checksums_sha256.txt" "$checksums"
      file=$(sed -n "s/.* \*\{0,1\}\(pr-triage-[0-9A-Za-z.-]*-$(platform)\.tar\.gz\)$/\1/p" "$checksums" | head -n 1)
      [ -n "$file" ] || fail "That release has no archive for $(platform). Use its jar, with Java 17 or later."
      archive=$work/$file
      download "$release/$file" "$archive"
      ;;
    *)
      [ -f "$1" ] || fail "$1 does not exist."
      archive=$1 file=$(basename "$1") checksums=$(dirname "$1")/checksums_sha256.txt
      ;;
  esac

  expected=${2:-$(awk -v file="$file" '$2 == file || $2 == "*" file { print $1 }' "$checksums" 2>/dev/null || true)}
  [ -n "$expected" ] || fail "No checksum for $file is in $checksums. Give it as the second argument."
  actual=$({ sha256sum 2>/dev/null || shasum -a 256; } <"$archive")
  [ "${actual%% *}" = "$expected" ] || fail "$file does not match its checksum, and was not installed. Download it again."

  home=${XDG_DATA_HOME:-$HOME/.local/share}/pr-triage
  link=$HOME/.local/bin/pr-triage
  [ -L "$link" ] || [ ! -e "$link" ] || fail "$link exists and is no link. Move it away first."
  mkdir -p "$home.new" "${link%/*}"
  trap 'rm -rf "$work" "$home.new"' EXIT
  tar -xzf "$archive" -C "$home.new" --strip-components 1 && version=$("$home.new/bin/pr-triage" --version) ||
    fail "$file does not run on $(platform). What was installed before is unchanged."
  rm -rf "$home"
  mv "$home.new" "$home"
  ln -sf "$home/bin/pr-triage" "$link"

  echo "Installed $version in $home."
  case :$PATH: in
    *":${link%/*}:"*) echo "Try: pr-triage demo" ;;
    *) echo "Add ${link%/*} to your PATH, then try: pr-triage demo" ;;
  esac
}

# Last, so that a download that was cut short runs nothing.
if [ "${1:-}" = --platform ]; then platform; else main "$@"; fi
