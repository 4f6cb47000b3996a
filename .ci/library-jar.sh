# Functions for the scripts in this folder, which build the library's jar once and test that jar in
# every later build. They pass its path to each other in LIBRARY_JAR.

library=error-starter-autoconfigure
version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' pom.xml)

# Copies the jar out of the project, since later builds clean or overwrite the target folders.
keep_library_jar() {
  local built=${1:-$library/target/$library-$version.jar}
  if [ ! -f "$built" ]; then
    echo "The library's jar $built does not exist." >&2
    exit 1
  fi
  jar_folder=$(mktemp -d)
  trap 'rm -rf "$jar_folder"' EXIT
  export LIBRARY_JAR=$jar_folder/$library.jar
  cp "$built" "$LIBRARY_JAR"
}

build_library_jar_unless_given() {
  if [ -z "${LIBRARY_JAR:-}" ]; then
    mvn -B -pl "$library" -am package -Dmaven.test.skip -Dmaven.javadoc.skip
  fi
  keep_library_jar "${LIBRARY_JAR:-}"
}
