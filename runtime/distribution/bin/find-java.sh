# shellcheck shell=sh
# Sets $java, $java_build (as 17.0.15) and $java_version (as 17), or ends the calling script with one sentence.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# The Debian package, which jpackage marks with this file, has a Java of its own.
[ ! -f "${install:-}/rosin.cfg" ] || java=$install/../runtime/bin/java
if ! java_path=$(command -v "$java" 2>/dev/null); then
  echo "rosin: Java was not found${JAVA_HOME:+ in JAVA_HOME ($JAVA_HOME)}; install a JDK from 17 to 25, or point JAVA_HOME at one." >&2
  exit 1
fi
# Reading the JDK's own note saves starting Java twice.
java_path=$(readlink -f "$java_path" 2>/dev/null) || :
java_build=
if [ -r "${java_path%/bin/java}/release" ]; then
  while IFS='="' read -r key _ value _; do
    case $key=$value in JAVA_VERSION=[0-9]*) java_build=$value ;; esac
  done <"${java_path%/bin/java}/release"
fi
[ -n "$java_build" ] || java_build=$("$java" -version 2>&1 | sed -n -E 's/.* version "([0-9][^"]*)".*/\1/p')
java_version=${java_build#1.}
java_version=${java_version%%[!0-9]*}
if [ "${java_version:-0}" -lt 17 ]; then
  echo "rosin: this Java is ${java_version:+version }${java_version:-of no known version}; install a JDK from 17 to 25, or point JAVA_HOME at one." >&2
  exit 1
fi
