package dev.pincer.model.certificate;

import dev.pincer.model.Certificate;
import java.util.List;

/**
 * Claims that no activities that can run at once, in any modes, weigh more than {@code capacity},
 * and that their weighted work and priced use of the budgets are too much for a shorter schedule.
 *
 * @param weights for each activity in the project's order, a weight for each mode
 * @param prices for each budget in the project's order
 */
public record ModeWeightingCertificate(
    int bound, List<List<Integer>> weights, int capacity, List<Long> prices)
    implements Certificate {
  public ModeWeightingCertificate {
    weights = weights.stream().map(List::copyOf).toList();
    prices = List.copyOf(prices);
  }

  @Override
  public String kind() {
    return "mode-weighting";
  }
}
