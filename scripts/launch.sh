# shellcheck shell=bash
# Starts the command's JVM, for the checkout's ./kiln and the archive's bin/kiln alike. The caller
# has sourced jdk.sh. Written for bash 3.2.

# shellcheck source=scripts/startup.sh
source "${BASH_SOURCE[0]%/*}/startup.sh"
# shellcheck source=scripts/tornado.sh
source "${BASH_SOURCE[0]%/*}/tornado.sh"

# Checks what can be checked before a build, given the command's arguments. Sets `jdk`.
prepare_launch() {
  # In the C locale Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) if [[ $OSTYPE == linux* ]]; then export LC_ALL=C.UTF-8; fi ;;
  esac
  require_jdk
  if chooses_tornado "$@" && ! find_tornado; then
    fail "the tornado back end cannot run: $tornado_problem"
  fi
}

# Java cannot tell which one of its streams is a terminal, nor how wide that is.
terminal_width() {
  local size
  size=$(stty size 2>/dev/null) || true
  printf '%s' "${size#* }"
}

# Becomes the JVM, so that signals and the exit code need no forwarding. $1 is Kiln's folder, $2 the
# launcher, and the rest the command's arguments. The array `jars` holds the class path.
# shellcheck disable=SC2154 # The caller sets `jars`.
launch() {
  local home=$1 launcher=$2 class_path options startup='' usual=true
  shift 2
  printf -v class_path '%s:' "${jars[@]}"
  class_path=${class_path%:}
  # Kiln loads the vector module itself, once a kernel is about to run; see VectorModule.java.
  options=(
    --add-exports=java.base/jdk.internal.module=ALL-UNNAMED
    --enable-native-access=ALL-UNNAMED
    -XX:MaxRAMPercentage=80
    -Dkiln.launcher.loadsVectors=true
    "-Dkiln.home=$home"
    "-Dkiln.launcher=$launcher"
  )

  # TornadoVM's options slow the JVM's start and choose its collector, so only its users get them.
  if chooses_tornado "$@" || may_use_tornado "$@"; then
    if find_tornado; then
      options=("${tornado_options[@]}" --add-modules jdk.incubator.vector "${options[@]}")
      class_path+=:$tornado_api
      usual=false
    elif [[ -n ${TORNADOVM_HOME:-} ]]; then
      printf 'kiln: %s\n' "$tornado_problem" >&2
    fi
  elif [[ ${1:-} == classpath ]] && find_tornado; then
    class_path+=:$tornado_api
    usual=false
  fi

  $usual && options_suit_startup_cache || usual=false
  if $usual && find_startup_cache; then
    # The JVM passes over a cache that does not suit it, and would say so on standard output.
    options+=("-XX:AOTCache=$startup/cache.aot" '-Xlog:aot*=off,cds*=off')
    class_path=$startup/picocli.jar:$class_path
  fi

  if [[ -t 1 ]]; then
    { options+=("-Dkiln.launcher.outWidth=$(terminal_width <&8)"); } 8>&1
  fi
  if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then
    options+=("-Dkiln.launcher.errWidth=$(terminal_width <&2)")
  fi

  set -f
  # shellcheck disable=SC2206 # The variable holds several options, to be split at spaces.
  options+=(${KILN_JAVA_OPTS:-} -cp "$class_path")
  if $usual; then
    exec "$jdk/bin/java" "${options[@]}" dev.kiln.cli.Main "$@"
  fi
  # These options may name the vector module. No flag silences the JVM's warning about it, so the
  # JVM starts with a filter on its standard error. Kiln's first act is to put the real one back.
  exec "$jdk/bin/java" "${options[@]}" -Dkiln.launcher.stderr=9 dev.kiln.cli.Main "$@" \
    9>&2 2> >(exec grep -v '^WARNING: Using incubator modules: jdk.incubator.vector$' >&2)
}
