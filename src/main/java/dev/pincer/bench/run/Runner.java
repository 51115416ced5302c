package dev.pincer.bench.run;

import dev.pincer.Cancellation;
import dev.pincer.SolverException;
import dev.pincer.bench.plan.InstanceId;
import dev.pincer.bench.plan.RunKey;
import dev.pincer.bench.store.FinishedRun;
import dev.pincer.bench.store.Folder;
import dev.pincer.io.InputException;
import dev.pincer.io.support.FileFaults;
import dev.pincer.io.support.NotedProject;
import dev.pincer.model.Result;
import dev.pincer.model.network.Network;
import dev.pincer.model.progress.Reduction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Makes the runs that a folder lacks, as many at once as have processors to themselves. */
public final class Runner {
  private final Folder folder;
  private final Instances instances;
  private final Map<String, Contender> contenders = new HashMap<>();
  private final Cancellation cancellation;
  private final ProgressBar progress;
  private final AtomicReference<@Nullable IOException> writeFailure = new AtomicReference<>();

  /** Prepares to run the contenders that the folder's plan names. */
  public Runner(
      Folder folder,
      Instances instances,
      List<Contender> contenders,
      Cancellation cancellation,
      ProgressBar progress) {
    this.folder = folder;
    this.instances = instances;
    contenders.forEach(contender -> this.contenders.put(contender.name(), contender));
    this.cancellation = cancellation;
    this.progress = progress;
  }

  /**
   * Returns when every run has ended, or soon after the cancellation.
   *
   * @param jobs the most runs at once
   * @throws IOException if a result cannot be saved, which ends the campaign
   */
  public void run(int jobs) throws IOException {
    List<RunKey> planned = folder.plan().runs();
    Map<RunKey, FinishedRun> finished = folder.outcomes().finished();
    List<RunKey> pending =
        planned.stream()
            .filter(key -> !finished.containsKey(key) || contender(key).isRepeated())
            .toList();
    progress.start(planned.size(), pending);
    int processors = Runtime.getRuntime().availableProcessors();
    Semaphore freeProcessors = new Semaphore(processors);
    Semaphore freeJobs = new Semaphore(jobs);
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, processors));
    try {
      Loaded instance = null;
      for (RunKey key : pending) {
        int needed = Math.min(processors, contender(key).processors());
        freeJobs.acquireUninterruptibly();
        freeProcessors.acquireUninterruptibly(needed);
        if (cancellation.isCancelled() || writeFailure.get() != null) {
          freeJobs.release();
          break;
        }
        if (instance == null || !instance.id.equals(key.instance())) {
          instance = new Loaded(key.instance());
        }
        Loaded shared = instance;
        pool.execute(
            () -> {
              try {
                runAndRecord(key, shared);
              } finally {
                freeProcessors.release(needed);
                freeJobs.release();
              }
            });
      }
      freeJobs.acquireUninterruptibly(jobs);
    } finally {
      pool.shutdown();
      progress.finish();
    }
    IOException failure = writeFailure.get();
    if (failure != null) {
      throw failure;
    }
  }

  private Contender contender(RunKey key) {
    return Objects.requireNonNull(contenders.get(key.method()));
  }

  private void runAndRecord(RunKey key, Loaded instance) {
    long start = System.nanoTime();
    try {
      attempt(key, instance);
      if (!cancellation.isCancelled()) {
        progress.advance(key, (System.nanoTime() - start) / 1e9);
      }
    } catch (IOException failure) {
      writeFailure.compareAndSet(
          null,
          new InputException(
              folder.path().toString(),
              0,
              "cannot save a run ("
                  + FileFaults.describe(failure)
                  + "); the same command will resume"));
    }
  }

  private void attempt(RunKey key, Loaded instance) throws IOException {
    FinishedRun run;
    byte[] json;
    Lateness lateness = new Lateness(key);
    try {
      NotedProject read = instance.read();
      Result result =
          read.annotate(contender(key).run(key, read.project(), cancellation, lateness));
      // A run that was cut short would pass for a weak one, so it is left to the next attempt.
      if (cancellation.isCancelled()) {
        return;
      }
      run = FinishedRun.of(key, result, instance.criticalPath(), lateness.overrun);
      json = folder.textOf(key, lateness.annotate(result));
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | LinkageError
        | AssertionError failure) {
      if (!cancellation.isCancelled()) {
        String cause = describe(failure);
        folder.fail(key, cause);
        progress.failure(key, cause);
        if (failure instanceof PlugInFailure inPlugIn) {
          progress.trace(key, inPlugIn.thrown());
        }
      }
      return;
    }
    folder.save(run, json);
  }

  private static String describe(Throwable failure) {
    if (failure instanceof PlugInFailure inPlugIn) {
      return describe(inPlugIn.thrown());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap, or lower --jobs";
    }
    boolean worded =
        failure instanceof InputException
            || failure instanceof IllegalArgumentException
            || failure instanceof SolverException;
    return worded && failure.getMessage() != null ? failure.getMessage() : failure.toString();
  }

  /** What one run has said about its time limit. */
  private final class Lateness implements Contender.Overruns {
    private final RunKey key;
    private volatile String overrun = "";

    Lateness(RunKey key) {
      this.key = key;
    }

    @Override
    public void began() {
      progress.overrun(key);
    }

    @Override
    public void ended(String description) {
      overrun = description;
    }

    Result annotate(Result result) {
      List<String> notes = new ArrayList<>(result.notes());
      if (!overrun.isEmpty()) {
        notes.add(key.method() + " " + overrun);
      }
      return result.toBuilder().notes(notes).build();
    }
  }

  /** An instance that its first run reads and its other runs share. */
  private final class Loaded {
    private final InstanceId id;
    private @Nullable NotedProject project;
    private int criticalPath;

    Loaded(InstanceId id) {
      this.id = id;
    }

    synchronized NotedProject read() throws IOException {
      if (project == null) {
        NotedProject read = instances.read(id, folder.plan().digest(id));
        Network network = Network.of(Reduction.coreOf(read.project()));
        criticalPath = network.criticalPath() * network.grain();
        project = read;
      }
      return project;
    }

    synchronized int criticalPath() {
      return criticalPath;
    }
  }
}
