package dev.pincer.cli;

import dev.pincer.Cancellation;
import dev.pincer.Options;
import dev.pincer.bench.plan.CampaignPlan;
import dev.pincer.bench.plan.Shard;
import dev.pincer.bench.reference.References;
import dev.pincer.bench.run.Contender;
import dev.pincer.bench.run.Instances;
import dev.pincer.bench.run.MethodContender;
import dev.pincer.bench.run.PlugInContender;
import dev.pincer.bench.run.ProgressBar;
import dev.pincer.bench.run.Runner;
import dev.pincer.bench.run.ScoredContender;
import dev.pincer.bench.store.Folder;
import dev.pincer.bench.summary.CampaignReport;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.FileNames;
import dev.pincer.model.Objective;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs methods over instances, and measures them. */
@Command(
    name = "bench",
    description = "Runs methods over instances, and measures their gaps.",
    sortOptions = false,
    footer = {
      "%nThe same command resumes an interrupted campaign. Example:",
      "  pincer bench j30 --out out --method serial:lft --method genetic \\",
      "      --schedules 5000 --seeds 5 --reference j30opt.sm"
    })
final class BenchCommand implements Callable<Integer> {
  private static final int MOST_SEEDS = 10_000;

  /** What shells report for a command that Ctrl-C ended. */
  private static final int INTERRUPTED = 130;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Project files, or folders of them. A file's folder names its set.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The campaign's folder.")
  private Path out = Path.of("");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      split = ",",
      description = "A method to run (default: " + Options.DEFAULT_METHOD + "). Repeatable.")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--score",
      paramLabel = "[NAME=]PATH",
      description =
          "Checks and measures another program's schedules: a folder of result files, or a CSV of"
              + " instance, activity, start and any mode. Repeatable.")
  private List<String> scored = new ArrayList<>();

  @Option(
      names = "--heuristic",
      paramLabel = "CLASS",
      description = "Runs a dev.pincer.Heuristic from the class path. Repeatable.")
  private List<String> heuristics = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      split = ",",
      description = "A seed to run each method with (default: 1). Repeatable.")
  private List<Long> seeds = new ArrayList<>();

  @Option(names = "--seeds", paramLabel = "N", description = "Runs with the seeds 1 to N.")
  private @Nullable Integer seedCount;

  @Mixin private ReferenceOptions references = new ReferenceOptions();

  @Option(
      names = "--compute-reference",
      description = "Also takes references from a run of the hybrid on each instance.")
  private boolean computeReference;

  @Option(
      names = "--reference-time",
      paramLabel = "TIME",
      description = "The time limit of that run (default: ${DEFAULT-VALUE}).")
  private String referenceTime = "60s";

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "The most runs at once (default: all that get processors to themselves).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Makes only part I of N, counted from 1; 'pincer merge' joins the parts.")
  private String shard = Shard.WHOLE.toString();

  @Mixin private SolveOptions solveOptions = new SolveOptions();
  @Mixin private InputOptions inputOptions = new InputOptions();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (jobs < 1) {
      throw new IllegalArgumentException("--jobs must be at least 1");
    }
    Options options = solveOptions.toOptions().build();
    Set<String> noted = ConcurrentHashMap.newKeySet();
    Consumer<String> notes =
        note -> {
          if (noted.add(note)) {
            Main.say(err, "note: " + note);
          }
        };
    ReadOptions readOptions = inputOptions.toReadOptions(notes);
    List<Contender> contenders = contenders(options);
    List<Path> otherInputs = new ArrayList<>(references.paths());
    scored.forEach(argument -> otherInputs.add(Scored.parse(argument).path()));
    Instances instances =
        Instances.find(
            paths, otherInputs, inputOptions::toReadOptions, notes, solveOptions::prepare);
    CampaignPlan plan = plan(options.objective(), readOptions, instances, contenders);
    References bounds = References.read(references.paths(), plan, notes);
    if (options.threads() > Runtime.getRuntime().availableProcessors()) {
      notes.accept("there are fewer processors than --threads, which distorts the times");
    }
    Cancellation cancellation = Interruption.cancellation();
    try (Folder folder = Folder.open(out, plan, notes)) {
      ProgressBar progress = new ProgressBar(err, ProgressBar.isOnTerminal());
      new Runner(folder, instances, contenders, cancellation, progress).run(jobs);
      CampaignReport report = new CampaignReport(folder, bounds, List.of());
      if (cancellation.isCancelled()) {
        report.write();
        Main.say(err, "interrupted; the finished runs are saved, and the same command resumes");
        return INTERRUPTED;
      }
      return publish(report, spec.commandLine().getOut());
    }
  }

  /** Saves and prints a report, and returns the exit code that it calls for. */
  static int publish(CampaignReport report, PrintWriter out) throws IOException {
    report.write();
    report.text().lines().forEach(out::println);
    return report.isClean() ? ExitCode.OK : ExitCode.REJECTED;
  }

  private List<Contender> contenders(Options options) throws IOException {
    List<Contender> contenders = new ArrayList<>();
    if (computeReference) {
      contenders.add(MethodContender.reference(referenceLimit(), options));
    }
    List<Long> allSeeds = seeds(options);
    boolean unnamed = methods.isEmpty() && heuristics.isEmpty() && scored.isEmpty();
    for (String name : unnamed ? List.of(options.method()) : new LinkedHashSet<>(methods)) {
      contenders.add(MethodContender.named(name, allSeeds, options));
    }
    for (String className : new LinkedHashSet<>(heuristics)) {
      contenders.add(new PlugInContender(className, allSeeds, options));
    }
    for (String argument : scored) {
      Scored schedules = Scored.parse(argument);
      contenders.add(new ScoredContender(schedules.name(), schedules.path(), options.objective()));
    }
    return contenders;
  }

  private Duration referenceLimit() {
    try {
      return SolveOptions.parseTime(referenceTime);
    } catch (IllegalArgumentException malformed) {
      throw new IllegalArgumentException(
          "--reference-time needs a time such as 10s or 2m, not '" + referenceTime + "'",
          malformed);
    }
  }

  private List<Long> seeds(Options options) {
    if (seedCount == null) {
      return seeds.isEmpty() ? List.of(options.seed()) : seeds.stream().distinct().toList();
    }
    if (!seeds.isEmpty()) {
      throw new IllegalArgumentException("give either --seed or --seeds");
    }
    if (seedCount < 1 || seedCount > MOST_SEEDS) {
      throw new IllegalArgumentException("--seeds must be from 1 to " + MOST_SEEDS);
    }
    return LongStream.rangeClosed(1, seedCount).boxed().toList();
  }

  private CampaignPlan plan(
      Objective objective, ReadOptions read, Instances instances, List<Contender> contenders) {
    Map<String, List<Long>> seedsByMethod = new LinkedHashMap<>();
    Map<String, String> plugIns = new TreeMap<>();
    for (Contender contender : contenders) {
      contender.fingerprint().ifPresent(code -> plugIns.put(contender.name(), code));
      if (seedsByMethod.put(contender.name(), contender.seeds()) != null) {
        throw new IllegalArgumentException(
            "two methods are called '" + contender.name() + "'; use --score NAME=PATH");
      }
    }
    // Unused options are left out, so that the folder still matches when a release adds one.
    Map<String, String> search = new TreeMap<>(solveOptions.describe());
    search.values().removeIf(value -> value.isEmpty() || value.equals("false"));
    search.remove("objective");
    Map<String, String> problem = describe(read);
    for (String option : List.of("stages", "horizon")) {
      Optional.ofNullable(search.remove(option)).ifPresent(value -> problem.put(option, value));
    }
    return new CampaignPlan(
        objective,
        problem,
        search,
        instances.digests(),
        seedsByMethod,
        plugIns,
        Shard.parse(shard));
  }

  private static Map<String, String> describe(ReadOptions read) {
    Map<String, String> options = new TreeMap<>();
    options.put("capacity", sorted(read.capacities().entrySet()));
    options.put("column", sorted(read.columns().entrySet()));
    options.put("holiday", sorted(read.holidays()));
    read.workingDays().ifPresent(days -> options.put("working-days", sorted(days)));
    read.startDate().ifPresent(date -> options.put("start-date", date.toString()));
    read.statusDate().ifPresent(moment -> options.put("status-date", moment.toString()));
    read.dateOrder().ifPresent(order -> options.put("date-order", order.name()));
    read.encoding().ifPresent(charset -> options.put("encoding", charset.name()));
    options.values().removeIf(String::isEmpty);
    return options;
  }

  private static String sorted(Collection<?> values) {
    return values.stream().map(Object::toString).sorted().collect(Collectors.joining(","));
  }

  /** An argument of --score. A path that exists is taken whole, even with an equals sign in it. */
  private record Scored(String name, Path path) {
    static Scored parse(String argument) {
      int equals = argument.indexOf('=');
      if (equals > 0 && !new File(argument).exists()) {
        return new Scored(argument.substring(0, equals), Path.of(argument.substring(equals + 1)));
      }
      Path path = Path.of(argument);
      return new Scored(FileNames.stem(path.toAbsolutePath().normalize()), path);
    }
  }
}
