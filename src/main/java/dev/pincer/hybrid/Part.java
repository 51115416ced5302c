package dev.pincer.hybrid;

import java.util.List;
import java.util.Locale;

/**
 * The parts of the hybrid that {@code -Dpincer.without=a,b} switches off, to measure what each
 * adds.
 */
enum Part {
  WEIGHTING,
  LEARNING,
  REPACKING;

  boolean isOn() {
    return !List.of(System.getProperty("pincer.without", "").toUpperCase(Locale.ROOT).split(","))
        .contains(name());
  }
}
