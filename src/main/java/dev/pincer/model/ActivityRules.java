package dev.pincer.model;

import dev.pincer.model.network.Limits;

/** The rules for an activity's progress, splits and partial demands. */
final class ActivityRules {
  private static final int MOST_PARTS = 1_000;

  private ActivityRules() {}

  static void validate(Activity activity) {
    String id = activity.id();
    if (activity.modes().size() > 1 && activity.actuals().isPresent()) {
      throw fault(activity, "has begun, so keep only the mode that it is done in");
    }
    if (activity.isUniform()) {
      return;
    }
    if (activity.modes().size() > 1) {
      throw fault(activity, "has splits or partial demands, which need it to have a single mode");
    }
    Require.atMost(
        activity.splits().size() + activity.partialDemands().size(),
        MOST_PARTS,
        "the number of splits and partial demands of activity " + id,
        id);
    requireSplitsInside(activity);
    for (Activity.PartialDemand demand : activity.partialDemands()) {
      Require.quantity(
          demand.amount(), "the demand of activity " + id + " for " + demand.resource(), id);
      if (demand.from() < 0 || demand.to() <= demand.from() || demand.to() > activity.duration()) {
        throw fault(
            activity,
            "needs "
                + demand.resource()
                + " from "
                + demand.from()
                + " to "
                + demand.to()
                + ", which is no part of its duration of "
                + activity.duration());
      }
    }
  }

  private static void requireSplitsInside(Activity activity) {
    int previous = 0;
    long span = activity.duration();
    for (Activity.Split split : activity.splits()) {
      if (split.after() <= 0 || split.after() >= activity.duration()) {
        throw fault(
            activity,
            "has a split after "
                + split.after()
                + ", which is not inside its duration of "
                + activity.duration());
      }
      if (split.after() == previous) {
        throw fault(activity, "has two splits after " + previous);
      }
      if (split.length() <= 0) {
        throw fault(activity, "has a split of length " + split.length());
      }
      previous = split.after();
      span += split.length();
    }
    if (span > Limits.HORIZON) {
      throw fault(activity, "lasts with its splits beyond the limit of " + Limits.HORIZON);
    }
  }

  private static InvalidProjectException fault(Activity activity, String cause) {
    return new InvalidProjectException("activity " + activity.id() + " " + cause, activity.id());
  }
}
