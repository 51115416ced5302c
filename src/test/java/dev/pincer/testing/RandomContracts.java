package dev.pincer.testing;

import dev.pincer.model.Activity;
import dev.pincer.model.Contract;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Stage;
import dev.pincer.model.cash.CashFlow;
import dev.pincer.model.network.Network;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Seeded contracts for small projects: losses, idle stages, unpaid work and tight horizons. */
public final class RandomContracts {
  private RandomContracts() {}

  /** Returns a project with costs and a contract whose horizon is short enough to enumerate. */
  public static Project project(long seed, boolean general) {
    SplittableRandom random = new SplittableRandom(31 * seed + 7);
    return withContract(RandomProjects.create(seed, 1 + random.nextInt(5), general), 14, random);
  }

  /** Returns such a project with modes, budgets, maximum lags or calendars. */
  public static Project mixed(long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed + 7);
    Set<MixedProjects.Feature> features = EnumSet.noneOf(MixedProjects.Feature.class);
    while (features.isEmpty()) {
      Stream.of(MixedProjects.Feature.values())
          .filter(own -> random.nextBoolean())
          .forEach(features::add);
    }
    int size = 1 + random.nextInt(4);
    return withContract(MixedProjects.create(seed, size, features), size < 4 ? 14 : 11, random);
  }

  private static Project withContract(Project bare, int longest, SplittableRandom random) {
    Project.Builder project = bare.toBuilder().stepsPerPeriod(1 + random.nextInt(4) / 3);
    int grain = Network.of(bare).grain();
    int unit = random.nextInt(3) == 0 ? 1 : grain;
    int horizon = Math.min(longest, bare.horizon() + random.nextInt(4)) / unit * unit;
    Map<Integer, Stage.Builder> stages = new TreeMap<>();
    for (Activity activity : bare.activities()) {
      List<Mode> modes =
          activity.modes().stream()
              .map(m -> m.toBuilder().cost(amount(random, 30)).build())
              .toList();
      project.replace(activity.toBuilder().modes(modes).build());
      int stage = random.nextInt(stages.isEmpty() ? 3 : 4);
      if (stage < 3) {
        stages
            .computeIfAbsent(
                stage,
                key ->
                    Stage.builder("s" + key)
                        .deadline(random.nextInt(horizon + 2) / unit * unit)
                        .payment(amount(random, 100))
                        .penalty(amount(random, 25)))
            .activity(activity.id());
      }
    }
    double[] rates = {0, 0.01, 0.05, 0.3, 1.5};
    Contract.Builder contract =
        Contract.builder().horizon(horizon).discountRate(rates[random.nextInt(rates.length)]);
    stages.values().forEach(stage -> contract.stage(stage.build()));
    return project.contract(contract.build()).build();
  }

  /** Returns such a project with its amounts, and often its rate, many powers of ten apart. */
  public static Project lopsided(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Project even = project(seed, seed % 3 == 0);
    double currency = Math.pow(10, 12 * random.nextInt(-1, 2));
    DoubleUnaryOperator skew =
        amount ->
            currency * amount * (random.nextInt(3) == 0 ? Math.pow(10, random.nextInt(-9, 16)) : 1);
    Project.Builder project = even.toBuilder();
    for (Activity activity : even.activities()) {
      project.replace(activity.toBuilder().cost(skew.applyAsDouble(activity.cost())).build());
    }
    Contract terms = even.contract().orElseThrow();
    double[] factors = {1, 1, 1, 1e-9, 10, 100};
    Contract.Builder contract =
        Contract.builder()
            .horizon(terms.horizon().orElseThrow())
            .discountRate(terms.discountRate() * factors[random.nextInt(factors.length)]);
    for (Stage old : terms.stages()) {
      Stage.Builder stage =
          Stage.builder(old.id())
              .deadline(old.deadline())
              .payment(skew.applyAsDouble(old.payment()))
              .penalty(skew.applyAsDouble(old.penalty()));
      old.activities().forEach(stage::activity);
      contract.stage(stage.build());
    }
    return project.contract(contract.build()).build();
  }

  /** Returns the highest value by trying every schedule, or nothing if there is none. */
  public static OptionalDouble optimum(Project project) {
    DoubleStream.Builder values = DoubleStream.builder();
    Enumeration.forEach(
        project,
        project.contract().orElseThrow().horizon().orElseThrow(),
        schedule -> values.add(CashFlow.of(schedule).npv()));
    return values.build().max();
  }

  private static double amount(SplittableRandom random, double most) {
    return random.nextInt(5) == 0 ? 0 : random.nextDouble(most);
  }
}
