# shellcheck shell=bash
# Finds the TornadoVM SDK that TORNADOVM_HOME names. Written for bash 3.2.

# Sets `tornado_api`, the jar that task classes are compiled against, and `tornado_options`, for a
# JVM that runs them. Or else sets `tornado_problem`, and returns 1.
# shellcheck disable=SC2034 # The caller reads them.
find_tornado() {
  local home=${TORNADOVM_HOME:-} jars
  jars=("$home"/share/java/tornado/tornado-api-*jdk25.jar)
  if [[ -z $home ]]; then
    tornado_problem='TORNADOVM_HOME is not set. Install the TornadoVM SDK, as docs/gpu.md shows.'
  elif [[ ! -f ${jars[0]} ]]; then
    tornado_problem="TORNADOVM_HOME is $home, which holds no TornadoVM SDK for JDK 25."
  elif [[ ! -r $home/tornado-argfile ]]; then
    tornado_problem="$home has no tornado-argfile. Make it with: tornado --generate-argfile"
  else
    tornado_api=${jars[0]}
    # The SDK's own module path starts with the current folder, where any jar could stop the JVM.
    tornado_options=("@$home/tornado-argfile" --module-path "$home/share/java/tornado")
    return 0
  fi
  return 1
}

# Succeeds if the command line or the environment chooses the tornado back end.
chooses_tornado() {
  local named="--backend[ =]tornado" property='-Dkiln\.backend=tornado'
  [[ " $*" =~ \ $named || ${KILN_JAVA_OPTS:-} =~ $property ]] && return 0
  [[ ${KILN_BACKEND:-} == tornado* && " $*" != *' --backend'* && ${1:-} != devices ]]
}

# Succeeds if the command may come to use it: the list of devices, or a program that names it.
may_use_tornado() {
  local word
  [[ ${1:-} != devices ]] || return 0
  # The program is the first file after any options.
  [[ ${1:-} == run || ${1:-} == -* ]] || set -- "${1:-}"
  for word; do
    if [[ -f $word && $word != *.jar ]]; then
      grep -qs tornado -- "$word"
      return
    fi
  done
  return 1
}
