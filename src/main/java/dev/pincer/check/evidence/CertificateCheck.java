package dev.pincer.check.evidence;

import dev.pincer.model.Certificate;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.certificate.CliqueCertificate;
import dev.pincer.model.certificate.CriticalPathCertificate;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.certificate.MisfitCertificate;
import dev.pincer.model.certificate.ModeWeightingCertificate;
import dev.pincer.model.certificate.RefutationCertificate;
import dev.pincer.model.certificate.WeightingCertificate;
import dev.pincer.model.certificate.WorkCertificate;
import dev.pincer.model.network.Periods;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;

/** Works out, for each kind of certificate, the bound that it really shows. */
public final class CertificateCheck {
  private final Instance instance;

  public CertificateCheck(Project project) {
    instance = new Instance(project);
  }

  /** Returns if the certificate's bound follows from the project. */
  public void confirm(Certificate certificate) throws Rejection {
    long shown = shownInUnits(certificate);
    // A bound past the horizon shows that there is no schedule, and then every bound holds.
    if (shown <= instance.horizon && shown * instance.unit < certificate.bound()) {
      throw new Rejection(
          "it shows only " + Periods.format(instance.project, shown * instance.unit));
    }
  }

  private long shownInUnits(Certificate certificate) throws Rejection {
    if (certificate instanceof CriticalPathCertificate) {
      return criticalPath();
    } else if (certificate instanceof MisfitCertificate) {
      return misfit();
    } else if (certificate instanceof WorkCertificate work) {
      return work(work);
    } else if (certificate instanceof CliqueCertificate clique) {
      return clique(clique);
    } else if (certificate instanceof WeightingCertificate weighting) {
      return weighting(weighting);
    } else if (certificate instanceof ModeWeightingCertificate weighting) {
      ModeWeightingCheck.confirm(instance, weighting);
      return Math.floorDiv(weighting.bound() - 1L, instance.unit) + 1;
    } else if (certificate instanceof RefutationCertificate refutation) {
      ProofCheck.confirm(Encoding.of(instance, refutation.bound()).formula(), refutation.proof());
      return Math.floorDiv(refutation.bound() - 1L, instance.unit) + 1;
    } else if (certificate instanceof DerivationCertificate derivation) {
      DerivationCheck.confirm(instance, derivation);
      return Math.floorDiv(derivation.bound() - 1L, instance.unit) + 1;
    }
    throw new Rejection("the checker does not know this kind");
  }

  private long criticalPath() {
    return instance.overlong ? instance.horizon + 1L : instance.criticalPath;
  }

  private long misfit() throws Rejection {
    for (int i = 0; i < instance.size; i++) {
      boolean fits = instance.heads[i] + instance.durations[i] <= instance.deadlines[i];
      for (int resource = 0; resource < instance.peakCapacities.length; resource++) {
        fits &= instance.demands[i][resource] <= instance.peakCapacities[resource];
      }
      if (!fits) {
        return instance.horizon + 1L;
      }
    }
    throw new Rejection("every activity, taken alone, fits its resources and its deadline");
  }

  private long work(WorkCertificate certificate) throws Rejection {
    if (certificate.head() < 0 || certificate.tail() < 0) {
      throw new Rejection("its head or tail is negative");
    }
    int head = certificate.head() / instance.unit;
    int tail = certificate.tail() / instance.unit;
    long best = 0;
    for (int resource = 0; resource < instance.peakCapacities.length; resource++) {
      long work = 0;
      for (int i = 0; i < instance.size; i++) {
        if (instance.heads[i] >= head && instance.tails[i] >= tail) {
          work += (long) instance.demands[i][resource] * instance.durations[i];
        }
      }
      if (work > 0) {
        Resource supplier = instance.project.resources().get(resource);
        best = Math.max(best, timeToSupply(supplier, head, work) + tail);
      }
    }
    return best;
  }

  /** Returns when a resource that is fully used from {@code start} on has supplied the work. */
  private long timeToSupply(Resource resource, int start, long work) {
    TreeSet<Integer> ends = new TreeSet<>(List.of(instance.horizon));
    for (Resource.CapacityChange change : resource.changes()) {
      ends.add(change.from() / instance.unit);
      ends.add(change.to() / instance.unit);
    }
    int time = start;
    long left = work;
    for (int end : ends.tailSet(start, false)) {
      long capacity = resource.capacityAt(time * instance.unit);
      if (left <= capacity * (end - time)) {
        return time + (left + capacity - 1) / capacity;
      }
      left -= capacity * (end - time);
      time = end;
    }
    return instance.horizon + 1L;
  }

  private long clique(CliqueCertificate certificate) throws Rejection {
    long[] weights = new long[instance.size];
    for (String id : certificate.activities()) {
      int activity = instance.project.indexOf(id);
      if (activity < 0) {
        throw new Rejection("the project has no activity " + id);
      }
      weights[activity] = 1;
    }
    int[] members = weighted(weights);
    BitSet[] excluded = Overlaps.excluded(instance, members);
    for (int position = 0; position < members.length; position++) {
      int other = excluded[position].nextClearBit(position + 1);
      if (other < members.length) {
        throw new Rejection(
            "nothing keeps activities "
                + instance.id(members[position])
                + " and "
                + instance.id(members[other])
                + " from running at once");
      }
    }
    return weightedBound(members, weights, 1);
  }

  private long weighting(WeightingCertificate certificate) throws Rejection {
    if (certificate.weights().size() != instance.size) {
      throw new Rejection(
          "it has "
              + certificate.weights().size()
              + " weights for "
              + instance.size
              + " activities");
    }
    if (certificate.capacity() < 1) {
      throw new Rejection("its capacity is not positive");
    }
    long[] weights = new long[instance.size];
    for (int i = 0; i < instance.size; i++) {
      weights[i] = certificate.weights().get(i);
      if (weights[i] < 0) {
        throw new Rejection("activity " + instance.id(i) + " has a negative weight");
      }
    }
    int[] members = weighted(weights);
    new CompatibleSets(instance).requireAtMost(certificate.capacity(), members, weights);
    return weightedBound(members, weights, certificate.capacity());
  }

  /** Returns the activities that have both a weight and a duration. */
  private int[] weighted(long[] weights) throws Rejection {
    int[] members = new int[instance.size];
    int count = 0;
    for (int i = 0; i < instance.size; i++) {
      if (weights[i] > 0 && instance.durations[i] > 0) {
        members[count++] = i;
      }
    }
    if (count > CliqueCertificate.MOST_ACTIVITIES) {
      throw new Rejection("it has more than " + CliqueCertificate.MOST_ACTIVITIES + " activities");
    }
    return Arrays.copyOf(members, count);
  }

  /** The members all run between their least head and their least tail. */
  private long weightedBound(int[] members, long[] weights, long capacity) {
    long head = Integer.MAX_VALUE;
    long tail = Integer.MAX_VALUE;
    long work = 0;
    for (int activity : members) {
      head = Math.min(head, instance.heads[activity]);
      tail = Math.min(tail, instance.tails[activity]);
      work += weights[activity] * instance.durations[activity];
    }
    return members.length == 0 ? 0 : head + (work + capacity - 1) / capacity + tail;
  }
}
