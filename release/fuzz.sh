#!/bin/sh
# Fuzzes one of d3j's parsers with Jazzer. Usage: release/fuzz.sh TARGET [SECONDS]
# The targets are the files of src/test/resources/fuzz, which hold one seed a line.
set -eu
cd "$(dirname "$0")"
target=${1:?Name a target: $(ls src/test/resources/fuzz | sed 's/.txt$//' | xargs)}
work=target/fuzz
mkdir -p "$work/$target"

# FUZZ_CLASSPATH saves the build when running several targets.
if [ -z "${FUZZ_CLASSPATH:-}" ]; then
  mvn -q -f ../pom.xml -pl release -am -Pfuzz -DskipTests package \
    org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath -Dmdep.outputFile=target/classpath
  FUZZ_CLASSPATH=target/test-classes:$(cat target/classpath)
fi

n=0
while IFS= read -r seed; do
  n=$((n + 1))
  printf %b "$seed" > "$work/$target/seed-$n"
done < "src/test/resources/fuzz/$target.txt"

exec java -Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-OmitStackTraceInFastThrow -cp "$FUZZ_CLASSPATH" com.code_intelligence.jazzer.Jazzer \
  --target_class=io.d3j.release.FuzzTarget --target_args="$target" \
  '--instrumentation_includes=io.d3j.**' '--instrumentation_excludes=io.d3j.dom.internal.xerces.**' \
  '--custom_hook_includes=io.d3j.**' \
  --keep_going=5 --reproducer_path="$work" -artifact_prefix="$work/" \
  -max_total_time="${2:-30}" -max_len=600 -timeout=20 "$work/$target"
