# Sourced by the other scripts: finds a JDK of version 25 or later, and runs Maven on it.
# shellcheck shell=bash

fail() {
  printf 'sunzi: %s\n' "$*" >&2
  exit 2
}

# Reads the version from the `release` file, which is far quicker than starting the JVM.
is_recent() {
  local line
  [[ -x $1/bin/$2 && -r $1/release ]] || return 1
  while IFS= read -r line; do
    [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && ((BASH_REMATCH[1] >= 25)) && return 0
  done <"$1/release"
  return 1
}

# Exports JAVA_HOME for a JDK that has this tool.
find_jdk() {
  local home
  for home in "${JAVA_HOME:-}" /usr/lib/jvm/* /opt/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home ~/.sdkman/candidates/java/* ~/.jdks/*; do
    is_recent "$home" "$1" && export JAVA_HOME=$home && return
  done
  home=$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')
  is_recent "$home" "$1" && export JAVA_HOME=$home && return
  fail "no JDK 25 or later was found. Install one (the package openjdk-25-jdk, or from https://adoptium.net), or point JAVA_HOME at it"
}

maven() {
  command -v mvn >/dev/null || fail "building needs Maven 3.8 or later (the package maven)"
  find_jdk javac
  MAVEN_OPTS="--sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED ${MAVEN_OPTS:-}" mvn --batch-mode --no-transfer-progress "$@"
}
