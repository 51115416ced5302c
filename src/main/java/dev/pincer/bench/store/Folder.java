package dev.pincer.bench.store;

import dev.pincer.bench.plan.CampaignPlan;
import dev.pincer.bench.plan.RunKey;
import dev.pincer.io.InputException;
import dev.pincer.io.json.ProofFile;
import dev.pincer.io.json.ResultWriter;
import dev.pincer.io.support.AtomicFile;
import dev.pincer.model.Result;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** A campaign's folder, held by this process alone. */
public final class Folder implements Closeable {
  public static final String RESULTS = "results.csv";
  public static final String SUMMARY = "summary.csv";
  public static final String MARKDOWN = "summary.md";
  public static final String FINDINGS = "findings.csv";
  public static final String PAGE = "report.html";

  private static final List<String> FILES =
      List.of(CampaignJournal.FILE, RESULTS, SUMMARY, MARKDOWN, FINDINGS, PAGE);
  private static final String LOCK = ".lock";

  /** A result that took this long is worth the wait for the disk. */
  private static final double DURABLE_SECONDS = 1;

  private final Path path;
  private final CampaignPlan plan;
  private final FileChannel lock;
  private final CampaignJournal journal;
  private final Set<Path> subfolders = ConcurrentHashMap.newKeySet();

  private Folder(Path path, CampaignPlan plan, FileChannel lock, CampaignJournal journal) {
    this.path = path;
    this.plan = plan;
    this.lock = lock;
    this.journal = journal;
  }

  /** Starts a campaign, or resumes one if the plan gives every finished run the same meaning. */
  public static Folder open(Path path, CampaignPlan plan, Consumer<String> notes)
      throws IOException {
    requireOwn(path);
    Files.createDirectories(path);
    FileChannel lock =
        FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    CampaignJournal journal = null;
    try {
      acquire(lock, path);
      CampaignPlan stored = Manifest.isIn(path) ? Manifest.read(path) : null;
      if (stored == null) {
        Manifest.write(path, plan);
      }
      journal = CampaignJournal.open(path);
      if (stored != null) {
        Optional<String> obstacle = obstacle(stored, plan, journal.outcomes().finished().keySet());
        if (obstacle.isPresent()) {
          throw refusal(path, obstacle.get() + "; repeat its command, or choose another folder");
        }
        stored.unknownCode(plan).forEach(note -> notes.accept(path + ": " + note));
        Manifest.write(path, plan);
      }
      return new Folder(path, plan, lock, journal);
    } catch (IOException | RuntimeException failure) {
      try (lock) {
        if (journal != null) {
          journal.close();
        }
      }
      throw failure;
    }
  }

  /** Keeps the tables from replacing someone's files of the same name. */
  private static void requireOwn(Path path) throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw refusal(path, "this is a file, not a folder");
    }
    for (String name : FILES) {
      if (Files.exists(path.resolve(name)) && !Manifest.isIn(path)) {
        throw refusal(path, "it holds " + name + " but is no campaign; choose another folder");
      }
    }
  }

  private static void acquire(FileChannel lock, Path path) throws InputException {
    boolean free;
    try {
      free = lock.tryLock() != null;
    } catch (OverlappingFileLockException heldHere) {
      free = false;
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks. There, each job must keep to its own folder.
      free = true;
    }
    if (!free) {
      throw refusal(path, "another campaign is running in this folder; give each shard its own");
    }
  }

  private static Optional<String> obstacle(
      CampaignPlan stored, CampaignPlan plan, Set<RunKey> finished) {
    if (finished.isEmpty()) {
      return Optional.empty();
    }
    if (!stored.shard().equals(plan.shard())) {
      return Optional.of("its runs have --shard " + stored.shard() + ", not " + plan.shard());
    }
    Optional<String> difference = stored.optionDifference(plan);
    if (difference.isPresent()) {
      return difference.map(text -> "its runs have " + text);
    }
    Set<RunKey> planned = new HashSet<>(plan.runs());
    for (RunKey key : finished) {
      if (!planned.contains(key)) {
        return Optional.of("it holds the run " + key + ", which this command leaves out");
      }
      if (!stored.digest(key.instance()).equals(plan.digest(key.instance()))) {
        return Optional.of("the file of " + key.instance() + " has changed since it was solved");
      }
      if (stored.codeDiffers(key.method(), plan)) {
        return Optional.of("the code of " + key.method() + " has changed since it was run");
      }
    }
    return Optional.empty();
  }

  private static InputException refusal(Path path, String cause) {
    return new InputException(path.toString(), 0, cause);
  }

  public Path path() {
    return path;
  }

  public CampaignPlan plan() {
    return plan;
  }

  public Outcomes outcomes() {
    return journal.outcomes();
  }

  /** Returns a result's text. A proof that is too large for it is saved where the text says. */
  public byte[] textOf(RunKey key, Result result) throws IOException {
    String proof = ProofFile.isNeeded(result) ? ProofFile.save(result, fileOf(key)) : null;
    return ResultWriter.write(result, key.instance().name(), proof)
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Saves a run of another folder, with any proof that lies beside its result. */
  public void copy(FinishedRun run, Path result) throws IOException {
    Path proof = result.resolveSibling(ProofFile.nameFor(result));
    if (Files.isRegularFile(proof)) {
      try (InputStream content = Files.newInputStream(proof)) {
        AtomicFile.write(fileOf(run.key()).resolveSibling(ProofFile.nameFor(result)), content);
      }
    }
    save(run, Files.readAllBytes(result));
  }

  /** Returns the place of a run's result, whose folder then exists. */
  private Path fileOf(RunKey key) throws IOException {
    Path file = path.resolve(key.file());
    Path parent = Objects.requireNonNull(file.getParent());
    if (!subfolders.contains(parent)) {
      Files.createDirectories(parent);
      subfolders.add(parent);
    }
    return file;
  }

  /** Saves a run. The journal comes last, so that it never names a result that is incomplete. */
  public void save(FinishedRun run, byte[] result) throws IOException {
    Path file = fileOf(run.key());
    if (run.seconds() >= DURABLE_SECONDS) {
      AtomicFile.write(file, result);
    } else {
      Path partial = file.resolveSibling(file.getFileName() + ".part");
      Files.write(partial, result);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }
    journal.add(run);
  }

  public void fail(RunKey key, String cause) throws IOException {
    journal.fail(key, cause);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      journal.close();
    }
  }
}
