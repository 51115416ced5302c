package dev.pincer.testing;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.util.List;

/** The plans whose results are kept as files of format 2. */
public final class SitePlans {
  private SitePlans() {}

  /** In half days, with finished, begun and split work, and a choice of modes. */
  public static Project underWay() {
    return Project.builder()
        .calendar(WorkCalendar.startingOn(LocalDate.of(2027, 3, 1)))
        .stepsPerPeriod(2)
        .statusTime(4)
        .resource("Fitter", 2)
        .resource("Crane", 1)
        .activity(task("Survey", 2).actuals(Actuals.finished(0, 3)).build())
        .activity(task("Frame", 4).actuals(Actuals.begun(2, 3)).build())
        .activity(task("Roof", 4).split(2, 1).partialDemand("Crane", 1, 0, 1).build())
        .activity(
            Activity.builder("Wire")
                .modes(
                    List.of(
                        Mode.builder().name("alone").duration(9).demand("Fitter", 1).build(),
                        Mode.builder().name("pair").duration(2).demand("Fitter", 2).build()))
                .build())
        .link("Survey", "Frame")
        .link("Frame", "Roof")
        .build();
  }

  /** Misses a deadline and a fixed start, and asks for two of one person. */
  public static Project late() {
    return Project.builder()
        .resource("Fitter", 1)
        .activity(task("Print", 5).deadline(4).build())
        .activity(task("Bind", 2).demand("Fitter", 2).fixedStart(3).build())
        .link("Print", "Bind")
        .build();
  }

  public static Activity.Builder task(String id, int duration) {
    return Activity.builder(id).duration(duration).demand("Fitter", 1);
  }
}
