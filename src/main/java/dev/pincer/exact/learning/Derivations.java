package dev.pincer.exact.learning;

import dev.pincer.exact.Certifier;
import dev.pincer.exact.learning.proof.DerivationLog;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.certificate.ProofBytes;
import dev.pincer.search.Bounds;
import dev.pincer.search.Budget;
import dev.pincer.search.Journal;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.Workers;
import java.io.IOException;

/** Certifies a search's lower bound with what the learning engine logged on the way. */
public final class Derivations implements Certifier {
  /** Another engine may use all of the time, so proving its bound gets this share on top. */
  private static final double LEAST_SHARE = 0.2;

  private final DerivationLog log;

  public Derivations() {
    this(new DerivationLog());
  }

  public Derivations(DerivationLog log) {
    this.log = log;
  }

  @Override
  public void prepare(Search search) {
    Commons.of(search).logTo(log);
  }

  @Override
  public void certify(Search finished, Budget again) {
    Bounds bounds = finished.bounds();
    int target = Math.min(bounds.lower(), finished.network().horizon() + 1);
    String obstacle = "the time for a proof ran out";
    if (Math.max(bounds.certified(), log.bound()) < target && log.failure().isEmpty()) {
      double seconds = Math.max(finished.budget().secondsLeft(), LEAST_SHARE * again.secondsLeft());
      if (!catchUp(finished, target, again.slice(seconds))) {
        obstacle = "the learning engine cannot take this project";
      }
    }
    try {
      if (log.bound() > bounds.certified()) {
        // A solver that was slow to stop may finish until the proof is made, so its bound is read
        // after.
        ProofBytes proof = log.toProof();
        int steps = log.bound() * finished.network().grain();
        bounds.certify(new DerivationCertificate(steps, proof), LearningEngine.NAME);
      }
      obstacle =
          log.failure().map(cause -> "the proof's log stopped, as " + cause).orElse(obstacle);
    } catch (IOException e) {
      obstacle = "the proof could not be stored: " + e.getMessage();
    } catch (OutOfMemoryError e) {
      // All that the attempt held is garbage now, and the schedule must not be lost over it.
      obstacle = "the memory for a proof ran out";
    } finally {
      log.discard();
    }
    Certifier.noteShortfall(finished, target, obstacle);
  }

  /** Proves another engine's bound again, as far as it can; returns false if it had to give up. */
  private boolean catchUp(Search finished, int target, Budget budget) {
    Bounds own = new Bounds(finished.network(), new Journal(budget, progress -> {}));
    own.lookOnlyBelow(target);
    own.raise(Math.max(finished.bounds().certified(), log.bound()), LearningEngine.NAME);
    finished.bounds().weightings().forEach(own::add);
    finished.bounds().modeWeightings().forEach(own::add);
    own.shared(Commons.class, () -> Commons.of(finished));
    LearningEngine engine = new LearningEngine();
    Search search = new Search(own, budget, finished.seed(), 1);
    boolean ran = Workers.runGuarded(engine.name(), engine::ascend, search);
    search.journal().notes().forEach(finished.journal()::note);
    Solution below = own.best();
    if (below != null) {
      // The bound was false. Crossed bounds make the final check report it.
      finished.bounds().offer(below, LearningEngine.NAME);
    }
    return ran && !engine.isStuck();
  }
}
