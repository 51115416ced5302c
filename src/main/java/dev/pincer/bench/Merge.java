package dev.pincer.bench;

import dev.pincer.bench.plan.CampaignPlan;
import dev.pincer.bench.plan.InstanceId;
import dev.pincer.bench.plan.RunKey;
import dev.pincer.bench.plan.Shard;
import dev.pincer.bench.store.CampaignJournal;
import dev.pincer.bench.store.FinishedRun;
import dev.pincer.bench.store.Folder;
import dev.pincer.bench.store.Manifest;
import dev.pincer.bench.store.Outcomes;
import dev.pincer.bench.summary.Finding;
import dev.pincer.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Joins the folders of shards, or of any campaigns with the same options, into one campaign. */
public final class Merge {
  private final Map<Path, CampaignPlan> sources;
  private final CampaignPlan plan;

  private Merge(Map<Path, CampaignPlan> sources, CampaignPlan plan) {
    this.sources = sources;
    this.plan = plan;
  }

  /** Checks that the folders belong together, and with what the target already holds. */
  public static Merge of(List<Path> folders, Path target, Consumer<String> notes)
      throws IOException {
    Map<Path, CampaignPlan> sources = new LinkedHashMap<>();
    for (Path folder : folders) {
      if (Files.isDirectory(folder) && !Manifest.isIn(folder)) {
        // A task that died at its start leaves such a folder. Its runs show up as missing.
        notes.accept(folder + " holds no campaign");
      } else {
        sources.put(folder, Manifest.read(folder));
      }
    }
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("none of the folders holds a campaign");
    }
    Map<Path, CampaignPlan> all = new LinkedHashMap<>();
    if (Manifest.isIn(target)) {
      CampaignPlan held = Manifest.read(target);
      if (!held.shard().equals(Shard.WHOLE)) {
        throw new InputException(target.toString(), 0, "this is a shard; merge into a new folder");
      }
      all.put(target, held);
    }
    all.putAll(sources);
    CampaignPlan union = all.values().iterator().next();
    for (Map.Entry<Path, CampaignPlan> source : all.entrySet()) {
      requireCompatible(source.getKey(), source.getValue(), union);
      union = union.union(source.getValue());
    }
    for (Map.Entry<Path, CampaignPlan> source : sources.entrySet()) {
      source
          .getValue()
          .unknownCode(union)
          .forEach(note -> notes.accept(source.getKey() + ": " + note));
    }
    return new Merge(sources, union);
  }

  private static void requireCompatible(Path folder, CampaignPlan own, CampaignPlan others)
      throws InputException {
    Optional<String> difference = own.optionDifference(others);
    if (difference.isPresent()) {
      throw new InputException(
          folder.toString(), 0, "its runs have " + difference.get() + " like the others");
    }
    for (String method : own.methods().keySet()) {
      if (own.codeDiffers(method, others)) {
        throw new InputException(
            folder.toString(), 0, "its code of " + method + " differs from that of the others");
      }
    }
    for (InstanceId id : own.instances().keySet()) {
      String digest = own.digest(id);
      if (!digest.isEmpty() && !others.digest(id).isEmpty() && !digest.equals(others.digest(id))) {
        throw new InputException(
            folder.toString(), 0, "its file of " + id + " differs from that of the others");
      }
    }
  }

  /** Returns the plan that has every folder's runs. */
  public CampaignPlan plan() {
    return plan;
  }

  /**
   * Copies the runs that the target lacks, and returns those that it holds with another outcome.
   */
  public List<Finding> copyInto(Folder target) throws IOException {
    List<Finding> conflicts = new ArrayList<>();
    Map<RunKey, FinishedRun> held = target.outcomes().finished();
    for (Path source : sources.keySet()) {
      Outcomes outcomes = CampaignJournal.read(source);
      for (FinishedRun run : outcomes.finished().values()) {
        FinishedRun kept = held.get(run.key());
        Path result = source.resolve(run.key().file());
        if (kept == null && Files.isRegularFile(result)) {
          target.copy(run, result);
        } else if (kept == null) {
          target.fail(run.key(), "its result " + result + " is gone");
        } else if (!kept.outcome().equals(run.outcome())) {
          conflicts.add(
              Finding.of(
                  Finding.Kind.CONFLICT,
                  run.key(),
                  "kept " + kept.outcome() + ", but " + source + " has " + run.outcome()));
        }
      }
      for (Map.Entry<RunKey, String> failure : outcomes.failed().entrySet()) {
        if (!held.containsKey(failure.getKey())) {
          target.fail(failure.getKey(), failure.getValue());
        }
      }
    }
    return conflicts;
  }
}
