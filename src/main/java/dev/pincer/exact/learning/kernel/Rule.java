package dev.pincer.exact.learning.kernel;

/** The kinds of step in a derivation, which docs/certificates.md defines. */
public enum Rule {
  /** An earlier clause, by its number in the log. */
  CLAUSE,
  /** A predecessor and its successor. */
  LINK,
  /** A load, an activity, from and to: others leave it no room throughout. */
  BLOCK,
  /** A load, an activity, from and to: others' work there leaves it too little. */
  WORK,
  /** An order variable. */
  ORDER,
  /** A split's variable, an activity and a point in time. */
  SPLIT,
  /** An activity: its start, its finish and its modes. */
  SPAN,
  /** Two points that a link or a maximum lag joins. */
  TIE,
  /** A resource, an activity, from and to: others leave some of its modes no room throughout. */
  CROWD,
  /** A ledger, an activity, from and to: that interval may not afford some of its modes. */
  LEDGER,
  /** Two activities, an order variable or 0 for a link, and 1 if a walk begins with this arc. */
  WALK
}
