#!/bin/sh
# Prints a task table of 1,000 tasks in hours, with 50 people on five calendars, for
# docs/performance.md. Usage: bench/large-plan.sh [SEED] > plan.csv
set -eu

# Its own generator of random numbers, so that every awk gives the same plan.
awk -v seed="${1:-1}" '
function below(limit) { seed = seed * 16807 % 2147483647; return seed % limit }
BEGIN {
  print "ID,Task,Duration,Predecessors,Resources"
  for (task = 1; task <= 1000; task++) {
    before = task > 30 ? (task - 1 - below(30)) : ""
    if (task > 90 && below(2)) before = before ";" (task - 31 - below(60))
    first = below(50)
    people = "Person " (first + 1)
    if (below(3) == 0) people = people ";Person " ((first + 1 + below(49)) % 50 + 1)
    print task ",Task " task "," (1 + below(40)) "h," before "," people
  }
  print "\nResource,Capacity,Calendar"
  split("Standard,Early,Four days,Mornings,Six days", calendars, ",")
  for (person = 0; person < 50; person++) print "Person " (person + 1) ",1," calendars[person % 5 + 1]
  print "\nCalendar,Working days,Working hours,Days off"
  print "Early,Mon-Fri,06:00-14:00,2027-04-05..2027-04-09"
  print "Four days,Mon-Thu,08:00-18:00,2027-08-02..2027-08-13"
  print "Mornings,Mon-Fri,08:00-12:00,"
  print "Six days,Mon-Sat,09:00-16:00,2027-05-03"
  print "\nSetting,Value\nStart date,2027-03-01"
}'
