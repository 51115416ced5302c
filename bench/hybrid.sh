#!/bin/sh
# The timed measurements of docs/performance.md. Run nothing else meanwhile.
# Usage: bench/hybrid.sh DATA OUT PART...
# DATA holds j30, j60, j90, j120, rg300, patterson, pack, jobshop, modes, lags,
# best-known-2026.csv and best-known-other.csv. The same command resumes.
set -eu

data=$1
out=$2
shift 2
# The launcher is at the top of a checkout, and in bin/ of an archive.
pincer=$(dirname "$0")/../pincer
[ -f "$pincer" ] || pincer=$(dirname "$0")/../bin/pincer
pincer=${PINCER:-$pincer}

run() {
  name=$1
  shift
  "$pincer" bench --out "$out/$name" --reference "$data/${reference:-best-known-2026.csv}" "$@"
}

# Runs a command on the first instance of each PSPLIB parameter group and on every twelfth RG300 file.
on_samples() {
  for number in $(seq 5 24 461); do
    set -- "$@" "$data/rg300/RG300_$number.rcp"
  done
  "$@" "$data"/j60/*_1.sm "$data"/j90/*_1.sm "$data"/j120/*_1.sm
}

other() {
  (reference=best-known-other.csv && run "$@" --threads 2 --jobs 1)
}

# Lists the files of the instances that the register leaves open.
open_instances() {
  awk -F, 'NR > 1 && $2 != $3 && $4 !~ /[a-z0-9]/ { print $1 }' "$data/best-known-2026.csv" |
    while read -r name; do
      ls "$data"/j*/"$name.sm" "$data/rg300/$name.rcp" 2>/dev/null || true
    done
}

for part in "$@"; do
  case $part in
    samples) on_samples run samples --method "${METHODS:-hybrid}" --threads 2 --jobs 1 ;;
    samples-certified) on_samples run samples-certified --certify --threads 2 --jobs 1 ;;
    unseen) run unseen "$data"/j60/*_2.sm "$data"/j90/*_2.sm "$data"/j120/*_2.sm --threads 2 --jobs 1 ;;
    full) run full "$data/j60" "$data/j90" "$data/j120" --threads 2 --jobs 1 --time-limit "${LIMIT:-10s}" ;;
    small) run small "$data/j30" "$data/patterson" "$data/pack" --threads 2 --jobs 1 ;;
    plain) run plain "$data/j30" --method cp-sat:plain --threads 2 --jobs 1 ;;
    cp-sat) run cp-sat "$data/j30" --method cp-sat,cp-sat:plain --threads 2 --jobs 1 ;;
    choco) run choco "$data/j30" --method choco --threads 1 --time-limit 60s ;;
    cross-check) run cross-check "$data/j30" --cross-check --threads 2 --jobs 1 --time-limit 60s ;;
    engines)
      # The heuristic at the engines' 50,000 schedules, then each engine with no weighting bound.
      set -- "$data"/j60/*_1.sm "$data"/j90/*_1.sm "$data"/j120/*_1.sm --time-limit "${LIMIT:-10s}"
      run engines-start "$@" --method genetic --schedules 50000
      export PINCER_JAVA_OPTS=-Dpincer.without=weighting
      run engines-cp-sat "$@" --method cp-sat --threads 1
      unset PINCER_JAVA_OPTS
      run engines-choco "$@" --method choco --threads 1 ;;
    certify) run certify "$data/j30" --certify --threads 2 --jobs 1 ;;
    certified) on_samples env PINCER="$pincer" "$(dirname "$0")/certified.sh" "$out/certified" ;;
    jobshop) other jobshop "$data/jobshop" ;;
    minute) run minute "$data"/j120/*_1.sm --certify --threads 2 --jobs 1 --time-limit 60s ;;
    records)
      # shellcheck disable=SC2046 # The list of files is meant to be split.
      run records $(open_instances) --certify --threads 2 --jobs 1 --time-limit "${LIMIT:-10s}" ;;
    modes)
      set -- "$data"/modes/mm-j30/*_1.mm "$data/modes/mmlibplus"
      for group in $(seq 1 108); do
        [ $((group % 4)) -gt 1 ] ||
          set -- "$@" "$data/modes/mmlib50/J50${group}_1.mm" "$data/modes/mmlib100/J100${group}_1.mm"
      done
      other modes "$@" --method "${METHODS:-hybrid,cp-sat:plain}" ;;
    lags)
      set -- "$data/lags/max-ubo100" "$data/lags/max-ubo200"
      for number in $(seq 1 5 266); do
        set -- "$@" "$data/lags/max-j30/PSP$number.SCH"
      done
      other lags "$@" --method "${METHODS:-hybrid,cp-sat:plain}" ;;
    decided) other decided "$data/modes/mm-j10" "$data/lags/max-j10" --certify ;;
    sweep)
      other sweep "$data"/modes/mm-j30 "$data"/modes/mmlib50 "$data"/modes/mmlib100 \
        "$data/lags/max-j30" "$data/mplib" --time-limit "${LIMIT:-400ms}" ;;
    rg300) run rg300 "$data/rg300" --threads 1 ;;
    ablation)
      for without in nothing weighting learning repacking; do
        export PINCER_JAVA_OPTS="-Dpincer.without=$without"
        on_samples run "without-$without" --threads 2 --jobs 1
      done
      unset PINCER_JAVA_OPTS ;;
    *) echo "unknown part: $part" >&2; exit 2 ;;
  esac
done
