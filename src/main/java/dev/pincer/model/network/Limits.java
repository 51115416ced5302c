package dev.pincer.model.network;

/** The largest project that Pincer accepts. Readers test declared counts before they allocate. */
public final class Limits {
  public static final int ACTIVITIES = 50_000;
  public static final int LINKS = 1_000_000;
  public static final int RESOURCES = 1_000;

  /** Modes times resources and budgets: the size of the demand table. */
  public static final int DEMAND_CELLS = 5_000_000;

  public static final int CAPACITY_CHANGES = 10_000;

  /** Of one activity. */
  public static final int MODES = 100;

  /** Besides the project's own. */
  public static final int CALENDARS = 1_000;

  /** From the project's start to the last exception of a calendar, where work pauses. */
  public static final int CALENDAR_DAYS = 40_000;

  /** Any time, and the horizon. Four such values still add up within an {@code int}. */
  public static final int HORIZON = 500_000_000;

  /** Any capacity or demand. */
  public static final int QUANTITY = 1_000_000_000;

  private Limits() {}
}
