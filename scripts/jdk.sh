# shellcheck shell=bash
# Finds a JDK. Written for bash 3.2, which is what macOS has.

MINIMUM_JDK=25

fail() {
  printf 'kiln: %s\n' "$1" >&2
  exit 1
}

# Succeeds if $1 holds a JDK, not a bare runtime, that is new enough. Reading the release file
# takes far less time than starting each candidate.
is_usable_jdk() {
  local line pattern='^JAVA_VERSION="?([0-9]+)'
  [[ -n $1 && -x $1/bin/javac && -r $1/release ]] || return 1
  while read -r line || [[ -n $line ]]; do
    if [[ $line =~ $pattern ]]; then
      ((BASH_REMATCH[1] >= MINIMUM_JDK))
      return
    fi
  done <"$1/release"
  return 1
}

# Prints the other folders where a JDK may be, best first.
jdk_candidates() {
  local java home=${HOME:-}
  if java=$(command -v java); then
    java=$(readlink -f "$java" 2>/dev/null) || true
    printf '%s\n' "${java%/bin/java}"
  fi
  if [[ -x /usr/libexec/java_home ]]; then
    /usr/libexec/java_home -v "$MINIMUM_JDK+" 2>/dev/null || true
  fi
  printf '%s\n' /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
    "${SDKMAN_DIR:-$home/.sdkman}"/candidates/java/* "$home"/.jdks/* \
    {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home
}

# Prints the home of the `java` on the PATH. This sees through the shims of version managers.
jdk_behind_shim() {
  java -XshowSettings:properties -version 2>&1 </dev/null | sed -n 's/^ *java\.home = //p'
}

# Sets `jdk`, or returns 1.
find_jdk() {
  # The usual case takes no new process.
  jdk=${JAVA_HOME:-}
  if is_usable_jdk "$jdk"; then return 0; fi
  while IFS= read -r jdk; do
    if is_usable_jdk "$jdk"; then return 0; fi
  done <<<"$(jdk_candidates)"
  jdk=$(jdk_behind_shim) || true
  is_usable_jdk "$jdk"
}

require_jdk() {
  find_jdk || fail "no JDK $MINIMUM_JDK or newer was found. Install one (a JRE is not enough):
  Debian, Ubuntu   sudo apt install openjdk-25-jdk
  Fedora           sudo dnf install java-25-openjdk-devel
  macOS            brew install --cask temurin@25
  anywhere         https://adoptium.net
It need not be the default java. If it is in an unusual place, set JAVA_HOME to it."
}
