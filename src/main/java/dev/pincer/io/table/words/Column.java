package dev.pincer.io.table.words;

/** The meanings that a column can have. {@link Headings} finds them. */
public enum Column {
  ID,
  NAME,
  DURATION,
  PREDECESSORS,
  SUCCESSORS,
  RESOURCES,
  ASSIGNMENTS,
  RELEASE,
  DEADLINE,
  FIXED_START,
  CONSTRAINT_TYPE,
  CONSTRAINT_DATE,
  COST,
  STAGE,
  LEVEL,
  OUTLINE_NUMBER,
  PARENT,
  SUMMARY,
  ACTIVE,
  LAG,
  START,
  FINISH,
  CAPACITY,
  FROM,
  TO,
  ROLE,
  PAYMENT,
  PENALTY,
  SETTING,
  VALUE,
  MODE,
  USES,
  BUDGET,
  LIMIT,
  TYPE,
  MAX_LAG,
  ACTUAL_START,
  ACTUAL_FINISH,
  COMPLETE,
  ACTUAL_DURATION,
  REMAINING,
  PRIORITY,
  SPLITS,
  CALENDAR,
  IGNORE_CALENDARS,
  WEEK,
  HOURS,
  DAYS_OFF,
  EXTRA_DAYS;

  /**
   * Tells whether a heading of this meaning is so common a word, or so optional, that it gives way:
   * to a resource of that name, and to another column with the same heading.
   */
  public boolean givesWay() {
    return compareTo(MODE) >= 0;
  }

  /** Tells whether several columns of this meaning add up. */
  public boolean isList() {
    return this == PREDECESSORS || this == SUCCESSORS || this == RESOURCES;
  }
}
