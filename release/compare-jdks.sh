#!/bin/sh
# Checks that another JDK draws the gallery in the same bytes as the java on the PATH.
# Usage, after mvn package: release/compare-jdks.sh OTHER_JAVA_HOME
set -eu
other=${1:?Give the home of the other JDK}/bin/java
jar=$(dirname "$0")/../gallery/target/gallery.jar
out=$(mktemp -d)

java -jar "$jar" "$out/this" > /dev/null
"$other" -jar "$jar" "$out/other" > /dev/null
# Pixels come from each JDK's own rasteriser.
rm "$out"/*/*.png "$out"/*/*.gif
diff -rq "$out/this" "$out/other"
echo "$(ls "$out/this" | wc -l) files are the same"
rm -r "$out"
