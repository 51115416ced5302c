package dev.pincer.heuristic.lags;

import dev.pincer.decode.lags.LagNetwork;
import dev.pincer.model.network.CycleStructures;
import java.util.SplittableRandom;

/** Builds schedules from nothing, and learns from the attempts that fail. */
final class LagFounders {
  /** Most founders get little noise, and a few so much that whole structures change places. */
  private static final double PRIORITY_NOISE = 2;

  private static final double NOISE_POWER = 2;

  /** A failed attempt leaves a list that is partly repaired, which the next few go on with. */
  private static final int ATTEMPTS_PER_LIST = 3;

  private final LagNetwork lags;
  private final LagPasses passes;
  private final ModeMoves modeMoves;
  private final FirstLists lists;
  private final SplittableRandom random;
  private final Candidate draft;
  private int failures;
  private boolean anyBuilt;

  LagFounders(LagNetwork lags, LagPasses passes, ModeMoves modeMoves, SplittableRandom random) {
    this.lags = lags;
    this.passes = passes;
    this.modeMoves = modeMoves;
    this.random = random;
    lists = new FirstLists(lags, random);
    draft = new Candidate(lags.network().size());
  }

  /** Makes one forward pass, and tells whether it gave the founder a schedule. */
  boolean attempt(Candidate founder) {
    boolean first = !anyBuilt && failures == 0;
    if (failures % ATTEMPTS_PER_LIST == 0) {
      double noise =
          first
              ? 0
              : PRIORITY_NOISE
                  * lags.network().criticalPath()
                  * Math.pow(random.nextDouble(), NOISE_POWER);
      double ownNoise = failures > 0 || random.nextBoolean() ? noise * random.nextDouble() : 0;
      lists.draw(noise, ownNoise, first || random.nextBoolean(), draft.list);
    }
    if (failures == 0) {
      modeMoves.draw(draft.modes, first ? 0 : random.nextDouble());
    } else {
      changeModesAt(passes.decoder.obstacle());
    }
    draft.overspent = modeMoves.afford(draft.modes);
    if (!passes.decodeFounder(draft)) {
      failures++;
      return false;
    }
    failures = 0;
    anyBuilt = true;
    founder.copy(draft);
    return true;
  }

  private void changeModesAt(int obstacle) {
    CycleStructures structures = lags.structures();
    int[] members = structures.members(structures.of(obstacle));
    modeMoves.redraw(draft.modes, obstacle);
    modeMoves.redraw(draft.modes, members[random.nextInt(members.length)]);
  }
}
