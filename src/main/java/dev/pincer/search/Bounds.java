package dev.pincer.search;

import dev.pincer.model.Certificate;
import dev.pincer.model.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The standing of a search for the shortest makespan, in the network's units. Before there is a
 * schedule the upper bound is one past the horizon, so "no schedule is shorter than the upper
 * bound" always raises the lower bound to it.
 */
public final class Bounds extends Standing {
  private final List<Weighting> weightings = new CopyOnWriteArrayList<>();
  private final List<ModeWeighting> modeWeightings = new CopyOnWriteArrayList<>();
  private @Nullable Certificate certificate;

  public Bounds(Network network, Journal journal) {
    super(network, journal, 0, network.horizon() + 1);
  }

  @Override
  protected double costOf(Solution solution) {
    return solution.makespan(network);
  }

  @Override
  protected double shown(double amount) {
    return amount * network.grain();
  }

  @Override
  protected Bounds blank(Journal otherJournal) {
    return new Bounds(network, otherJournal);
  }

  public int upper() {
    return (int) cost();
  }

  public int lower() {
    return (int) leastCost();
  }

  /** Records a bound with its evidence. Unlike all else here, a certificate counts in steps. */
  public synchronized void certify(Certificate evidence, String source) {
    if (certificate == null || evidence.bound() > certificate.bound()) {
      certificate = evidence;
    }
    raise(-Math.floorDiv(-evidence.bound(), network.grain()), source);
  }

  /** Returns the certificate with the highest bound. */
  public synchronized Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /** Returns the bound that the certificate shows, or 0. */
  public int certified() {
    return certificate().map(Certificate::bound).orElse(0) / network.grain();
  }

  /** Shares an implied resource with the engines that start later. */
  public void add(Weighting weighting) {
    weightings.add(weighting);
  }

  /** Shares a weighting of the modes with the engines that start later. */
  public void add(ModeWeighting weighting) {
    modeWeightings.add(weighting);
  }

  public List<ModeWeighting> modeWeightings() {
    return List.copyOf(modeWeightings);
  }

  public List<Weighting> weightings() {
    return List.copyOf(weightings);
  }

  @Override
  synchronized Bounds handOver() {
    Bounds copy = (Bounds) super.handOver();
    copy.weightings.addAll(weightings);
    copy.modeWeightings.addAll(modeWeightings);
    copy.certificate = certificate;
    return copy;
  }
}
