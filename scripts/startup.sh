# shellcheck shell=bash
# Keeps the JDK's ahead-of-time cache for the command. It reads `jdk`, `jars`, `class_path` and
# `options`, as launch.sh sets them. Written for bash 3.2.
# shellcheck disable=SC2154

# Each takes some 25 MB, and serves one build of Kiln on one JDK.
STARTUP_CACHES_KEPT=4

# Sets `cache_folder`, by the rules of CacheFolder.java, or returns 1.
find_cache_folder() {
  if [[ ${XDG_CACHE_HOME:-} == /* ]]; then
    cache_folder=$XDG_CACHE_HOME/kiln
  elif [[ $OSTYPE == darwin* ]]; then
    cache_folder=${HOME:-.}/Library/Caches/kiln
  else
    cache_folder=${HOME:-.}/.cache/kiln
  fi
  # A colon would split a class path.
  [[ $cache_folder == /* && $cache_folder != *:* ]]
}

# Succeeds if the user's JVM options are all of the harmless kinds. Beside some others, such as
# -Xshare:off, the JVM refuses to start with a cache.
options_suit_startup_cache() {
  local word words
  read -r -d '' -a words <<<"-D ${KILN_JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} \
    ${_JAVA_OPTIONS:-}" || true
  for word in "${words[@]}"; do
    case $word in
      -D* | -Xm[sx]* | -Xss* | -ea* | -XX:ActiveProcessorCount=* | -XX:MaxRAMPercentage=*) ;;
      *) return 1 ;;
    esac
  done
}

# Prints a name for this build on this JDK. Classes in a stale cache must never run, and that is
# not left to the JVM's own check.
startup_key() {
  local files=("$jdk/lib/modules" "${jars[@]}")
  {
    printf '%s\n' "${options[@]}"
    stat -L -c '%n %s %y %i' "${files[@]}" || stat -L -f '%N %z %Fm %i' "${files[@]}"
  } 2>/dev/null | cksum
}

# Fills the new folder `startup`, with any arguments before each java command. The cache appears
# whole, by a rename. After a failure the folder stays, so that not every run tries again.
make_startup_cache() {
  local old java=("$@" "$jdk/bin/java" "${options[@]}" -cp "$startup/picocli.jar:$class_path")
  # Machine code in the cache would tie it to one CPU, and a home folder may serve several.
  local aot=(-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching
    -XX:AOTConfiguration=work/record)
  cd "${startup%/*}" || return
  # shellcheck disable=SC2012 # The names are digits.
  ls -td -- [0-9]*-[0-9]* | tail -n "+$((STARTUP_CACHES_KEPT + 1))" | while read -r old; do
    rm -rf -- "$old"
  done
  cd "$startup" && mkdir work || return
  unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
  export XDG_CONFIG_HOME=$startup/work
  {
    "${java[@]}" -XX:TieredStopAtLevel=1 dev.kiln.cli.Rehearsal prepare &&
      "${java[@]}" "${aot[@]}" -XX:AOTMode=record dev.kiln.cli.Rehearsal record &&
      "${java[@]}" "${aot[@]}" -XX:AOTMode=create -XX:AOTCache=work/cache &&
      mv -f work/cache cache.aot
  } >log 2>&1
  rm -rf work
  : >finished
}

# Starts to make the cache, unless another run has: the folder is the lock.
begin_startup_cache() {
  if [[ -d $startup && -n $(find "$startup" -prune -mmin +60) ]]; then
    rm -rf "$startup"
  fi
  mkdir -p "${startup%/*}" && mkdir "$startup" || return 0
  # In a process group of its own and with none of our streams, it holds up no pipe, and outlives
  # Ctrl-C and the terminal.
  (
    set -m +e
    trap '' HUP
    make_startup_cache "$@" &
  ) </dev/null >/dev/null 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
}

# Sets `startup` to the folder of the cache. If there is none yet it returns 1, and has one made.
find_startup_cache() {
  local cache_folder key mode=${KILN_STARTUP_CACHE:-background} deadline=$((SECONDS + 120))
  case $mode in
    off) return 1 ;;
    background | wait) ;;
    *) fail "KILN_STARTUP_CACHE is '$mode'. Use background, wait or off." ;;
  esac
  find_cache_folder && key=$(startup_key) || return 1
  startup=$cache_folder/startup/${key// /-}
  [[ -s $startup/cache.aot ]] && return 0
  if [[ $mode == background ]]; then
    begin_startup_cache nice 2>/dev/null
    return 1
  fi
  begin_startup_cache 2>/dev/null
  while [[ -d $startup && ! -e $startup/finished ]] && ((SECONDS < deadline)); do
    sleep 0.2
  done
  [[ -s $startup/cache.aot ]]
}
