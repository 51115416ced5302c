package dev.pincer.bound.quick;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.check.Verdict;
import dev.pincer.model.Activity;
import dev.pincer.model.Certificate;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.certificate.WorkCertificate;
import dev.pincer.search.Search;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.RandomProjects;
import dev.pincer.testing.Searches;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickBoundsTest {
  private static Certificate certificateOf(Project project) {
    Search search = Searches.of(project);
    QuickBounds.run(search);
    return search.bounds().certificate().orElseThrow();
  }

  private static Verdict verdict(Project project, Certificate certificate) {
    return Checker.check(
        Result.builder(project)
            .certificates(List.of(certificate))
            .lowerBound(certificate.bound())
            .certifiedLowerBound(certificate.bound())
            .build());
  }

  @Test
  void everyBoundIsAcceptedAndNoScheduleBeatsIt() {
    Set<String> kinds = new TreeSet<>();
    for (int seed = 0; seed < 1500; seed++) {
      Project project = seed % 3 == 0 ? RandomProjects.plain(seed) : RandomProjects.general(seed);
      Certificate certificate = certificateOf(project);
      kinds.add(certificate.kind());
      assertThat(verdict(project, certificate).problems()).as("seed %d", seed).isEmpty();
      assertThat(Enumeration.exists(project, certificate.bound() - 1))
          .as("seed %d", seed)
          .isFalse();
    }
    assertThat(kinds).containsExactly("clique", "critical-path", "misfit", "resource-work");
  }

  @Test
  void boundsOnTheRelaxationAreAcceptedAndNoScheduleBeatsThem() {
    for (int seed = 0; seed < 500; seed++) {
      Project project = MixedProjects.any(seed);
      Certificate certificate = certificateOf(project);
      assertThat(verdict(project, certificate).problems()).as("seed %d", seed).isEmpty();
      assertThat(Enumeration.exists(project, certificate.bound() - 1))
          .as("seed %d", seed)
          .isFalse();
    }
  }

  /** The pause hides the cycle, so it only pushes an activity with no deadline past the horizon. */
  @Test
  void headPastTheHorizonIsNoMisfit() {
    WorkCalendar weekdays = WorkCalendar.startingOn(LocalDate.of(2027, 3, 1));
    Project project =
        Project.builder()
            .calendar(weekdays)
            .calendar("always", weekdays.withWorkingDays(EnumSet.allOf(DayOfWeek.class)))
            .activity(Activity.builder("cure").duration(100).calendar("always").build())
            .activity(Activity.builder("test").duration(1).build())
            .link(Link.of("cure", "test", Link.Type.FINISH_FINISH, 0))
            .maximumLag(Link.of("cure", "test", Link.Type.START_START, 3).withCalendar("always"))
            .build();
    Certificate certificate = certificateOf(project);
    assertThat(certificate.bound()).isGreaterThan(project.horizon());
    assertThat(verdict(project, certificate).problems()).isEmpty();
  }

  @Test
  void workCountsHeadsTailsAndOutages() {
    Project.Builder project =
        Project.builder()
            .resource(Resource.of("crew", 2).withCapacityDuring(4, 6, 0))
            .activity(Activity.builder("early").duration(1).demand("crew", 1).build())
            .activity(Activity.builder("last").duration(5).build());
    for (String id : List.of("a", "b", "c", "d")) {
      project.activity(Activity.builder(id).duration(2).demand("crew", 1).release(3).build());
      project.link(id, "last");
    }
    assertThat(certificateOf(project.build())).isEqualTo(new WorkCertificate(3 + 4 + 2 + 5, 3, 5));
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 120, 2_000, 10_000})
  void largeProjectsGetAcceptedBoundsAboveTheCriticalPath(int size) {
    SplittableRandom random = new SplittableRandom(size);
    Project.Builder builder = Project.builder().resource("crew", 10);
    for (int i = 0; i < size; i++) {
      builder.activity(
          Activity.builder("a" + i)
              .duration(random.nextInt(10))
              .demand("crew", random.nextBoolean() ? 6 : 1)
              .build());
      if (i > 0) {
        builder.link("a" + random.nextInt(i), "a" + i);
      }
    }
    Project project = builder.build();
    Certificate certificate = certificateOf(project);
    assertThat(certificate.kind()).isEqualTo("clique");
    assertThat(verdict(project, certificate).problems()).isEmpty();
  }
}
