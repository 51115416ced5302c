#!/bin/sh
# Adds the records of finished campaigns to bench/records.csv and bench/records, and verifies them.
# Usage, from the checkout: bench/records.sh DATA CAMPAIGN...
set -eu

if [ ! -f pom.xml ]; then
  echo "$0: this tool is built from the tests' source; run it at the top of a checkout" >&2
  exit 2
fi

register=$1/best-known-2026.csv
shift
mvn -q -B test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "target/test-classes:$(cat target/classpath.txt)" \
  dev.pincer.bench.RecordTable bench "$register" "$@"
mvn -q -B test -Dtest=RecordsTest
