# shellcheck shell=bash
# Finds a JDK and Maven, and builds modules on demand. The caller sets `root` to the checkout.
# Written for bash 3.2, which is what macOS has.

: "${root:?set root before sourcing toolchain.sh}"
# shellcheck source=scripts/jdk.sh
source "$root/scripts/jdk.sh"

# Sets `mvn`.
require_maven() {
  mvn=$(command -v mvn) || fail "building needs Apache Maven, and mvn is not on the PATH. Install it:
  Debian, Ubuntu   sudo apt install maven
  Fedora           sudo dnf install maven
  macOS            brew install maven
  anywhere         https://maven.apache.org/install.html"
}

# A checksum of all that goes into module $1. Content, unlike time stamps, survives a copy of the
# checkout and a switch of branch.
fingerprint() {
  (
    cd "$root" || exit
    find pom.xml bom .mvn annotations processor runtime "$1" \
      \( -name target -o -path '*/src/test' \) -prune -o \
      -type f \( -name pom.xml -o -path '*/src/main/*' -o -path '.mvn/*' \) -exec cksum {} + |
      LC_ALL=C sort | cksum
    # It turns on the tornado profile.
    printf '%s' "${TORNADOVM_HOME:+tornado}"
  )
}

is_built() {
  local target=$root/$1/target
  [[ -d $target/lib && -f $target/built-from && $(<"$target/built-from") == "$(fingerprint "$1")" ]]
}

# Holds the build lock until the calling subshell ends. The lock is a link to the owner's process
# id: making a link is atomic everywhere, and the id shows when the owner has been killed.
lock_build() {
  local owner waiting=false
  lock=$root/target/build.lock
  if ! mkdir -p "$root/target" 2>/dev/null || [[ ! -w $root/target ]]; then
    fail "Kiln must be built first, but $root is not writable."
  fi
  until ln -s $$ "$lock" 2>/dev/null; do
    if owner=$(readlink "$lock"); then
      if ! kill -0 "$owner" 2>/dev/null; then
        rm -f "$lock"
        continue
      fi
    elif ! ln -s $$ "$lock.$$" || ! rm "$lock.$$"; then
      fail "cannot make the lock $lock."
    fi
    $waiting || printf 'kiln: waiting for another build to finish...\n' >&2
    waiting=true
    sleep 1
  done
  trap 'rm -f "$lock"' EXIT
}

# Builds module $1 and those it needs, unless they are up to date. Its jar is then in its target
# folder, and its dependencies in target/lib.
build_if_stale() {
  is_built "$1" && return 0
  require_maven
  (
    lock_build
    is_built "$1" && exit 0
    local target=$root/$1/target log=$root/target/build.log reason='the sources changed' sources
    [[ -f $target/built-from ]] || reason='first use; this can take a minute'
    printf 'kiln: building (%s)...\n' "$reason" >&2
    sources=$(fingerprint "$1")
    rm -rf "$target/built-from" "${target:?}/lib"
    cd "$root" || exit
    if ! JAVA_HOME=$jdk MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
      "$mvn" -B -q -pl "$1" -am -Dmaven.test.skip=true package </dev/null >"$log" 2>&1; then
      grep -m 12 ERROR "$log" >&2 || tail -n 12 "$log" >&2
      fail "the build failed. Its whole output is in $log"
    fi
    printf '%s\n' "$sources" >"$target/built-from"
  ) || exit
}
