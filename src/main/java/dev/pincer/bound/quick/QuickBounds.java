package dev.pincer.bound.quick;

import dev.pincer.model.Certificate;
import dev.pincer.model.certificate.CliqueCertificate;
import dev.pincer.model.certificate.CriticalPathCertificate;
import dev.pincer.model.certificate.MisfitCertificate;
import dev.pincer.model.certificate.WorkCertificate;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Outage;
import dev.pincer.search.Search;
import dev.pincer.search.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Certifies the best of the critical path, each resource's work and some cliques. */
public final class QuickBounds {
  private static final int MOST_ACTIVITIES_FOR_PAIRS = 2_000;
  private static final long MOST_PAIRS_TIMES_RESOURCES = 100_000_000;

  /** Below this many demands, everything is done even when the time is up. */
  private static final int FEW_DEMANDS = 2_000;

  private final Search search;
  private final Network network;
  private int best;
  private @Nullable Weighting bestClique;

  private QuickBounds(Search search) {
    this.search = search;
    network = search.network();
  }

  /** Closes the bounds if some activity cannot be placed even alone. */
  public static void run(Search search) {
    new QuickBounds(search).certifyAll();
  }

  private void certifyAll() {
    int beyond = network.horizon() + 1;
    // The horizon is no deadline to the checker, so what passes it is no misfit.
    if (network.criticalPath() >= beyond) {
      certify(new CriticalPathCertificate(beyond * network.grain()));
      return;
    }
    if (hasMisfit()) {
      certify(new MisfitCertificate(beyond * network.grain()));
      return;
    }
    int path = network.positiveCycle().isEmpty() ? network.criticalPath() : beyond;
    certify(new CriticalPathCertificate(path * network.grain()));
    int resources = network.capacities().length;
    for (int resource = 0; resource < resources && hasTime(); resource++) {
      tryWork(resource);
    }
    for (int resource = 0; resource < resources && hasTime(); resource++) {
      tryClique(usersAbove(resource, network.capacities()[resource] / 2));
    }
    long size = network.size();
    if (size <= MOST_ACTIVITIES_FOR_PAIRS
        && size * size * resources <= MOST_PAIRS_TIMES_RESOURCES
        && hasTime()) {
      tryClique(Cliques.longest(network));
    }
    if (bestClique != null) {
      search.bounds().add(bestClique);
    }
  }

  private boolean hasTime() {
    return network.size() * network.capacities().length < FEW_DEMANDS || !search.budget().expired();
  }

  private boolean hasMisfit() {
    for (int activity = 0; activity < network.size(); activity++) {
      if (network.heads()[activity] + network.durations()[activity]
          > network.deadlines()[activity]) {
        return true;
      }
      for (int resource = 0; resource < network.capacities().length; resource++) {
        if (network.demands()[activity][resource] > network.capacities()[resource]) {
          return true;
        }
      }
    }
    return false;
  }

  private int[] usersAbove(int resource, int demand) {
    int[] users = new int[network.size()];
    int count = 0;
    for (int activity = 0; activity < users.length; activity++) {
      if (network.demands()[activity][resource] > demand) {
        users[count++] = activity;
      }
    }
    return Arrays.copyOf(users, count);
  }

  private void tryWork(int resource) {
    int[] users = usersAbove(resource, 0);
    if (users.length == 0) {
      return;
    }
    int[] demands = new int[network.size()];
    for (int activity : users) {
      demands[activity] = network.demands()[activity][resource];
    }
    Bottleneck bottleneck =
        Bottleneck.find(network, users, demands, network.capacities()[resource]);
    long bound = Math.min(network.horizon() + 1L, finish(resource, bottleneck) + bottleneck.tail());
    if (bound > best) {
      int grain = network.grain();
      certify(
          new WorkCertificate(
              (int) bound * grain, bottleneck.head() * grain, bottleneck.tail() * grain));
    }
  }

  /** Returns when the work is done at the earliest, given the resource's outages. */
  private long finish(int resource, Bottleneck bottleneck) {
    long peak = network.capacities()[resource];
    long time = bottleneck.head();
    long left = bottleneck.work();
    for (Outage outage : network.outages()) {
      if (outage.resource() != resource || outage.to() <= time) {
        continue;
      }
      long from = Math.max(time, outage.from());
      if (left <= peak * (from - time)) {
        break;
      }
      left -= peak * (from - time);
      long reduced = peak - outage.amount();
      if (left <= reduced * (outage.to() - from)) {
        return from + (left + reduced - 1) / reduced;
      }
      left -= reduced * (outage.to() - from);
      time = outage.to();
    }
    return time + (left + peak - 1) / peak;
  }

  private void tryClique(int[] clique) {
    int[] members =
        Arrays.copyOf(clique, Math.min(clique.length, CliqueCertificate.MOST_ACTIVITIES));
    if (members.length < 2) {
      return;
    }
    int[] weights = new int[network.size()];
    for (int activity : members) {
      weights[activity] = 1;
    }
    Bottleneck bottleneck = Bottleneck.find(network, members, weights, 1);
    long bound =
        Math.min(network.horizon() + 1L, bottleneck.head() + bottleneck.work() + bottleneck.tail());
    if (bound > best) {
      List<String> ids = new ArrayList<>();
      for (int activity = 0; activity < weights.length; activity++) {
        if (weights[activity] > 0 && bottleneck.includes(network, activity)) {
          ids.add(network.project().activities().get(activity).id());
        }
      }
      certify(new CliqueCertificate((int) bound * network.grain(), ids));
      bestClique = new Weighting(weights, 1);
    }
  }

  private void certify(Certificate certificate) {
    best = certificate.bound() / network.grain();
    search.bounds().certify(certificate, certificate.kind());
  }
}
