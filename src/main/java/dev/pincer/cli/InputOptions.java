package dev.pincer.cli;

import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ReadOptions;
import dev.pincer.model.Project;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that complete or disambiguate a project file. */
final class InputOptions {
  @Option(
      names = "--capacity",
      paramLabel = "NAME=N",
      description = "Sets a resource's capacity or a budget, in place of the file's. Repeatable.")
  private List<String> capacities = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "HEADING=MEANING",
      description = "Says what a table's heading stands for, as \"Effort=Duration\". Repeatable.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--start-date",
      paramLabel = "DATE",
      description = "The project's first day, as 2027-01-04. Turns periods into dates.")
  private @Nullable String startDate;

  @Option(
      names = "--status-date",
      paramLabel = "DATE",
      description = "Nothing that has not begun starts before this day, or this date and time.")
  private @Nullable String statusDate;

  @Option(
      names = "--working-days",
      paramLabel = "DAYS",
      description = "The working week, as mon-sat or mon,wed,fri (default: mon-fri).")
  private @Nullable String workingDays;

  @Option(
      names = {"--holiday", "--holidays"},
      paramLabel = "DATE",
      split = ",",
      description = "A day without work, or a range as 2027-12-24..2027-12-31. Repeatable.")
  private List<String> holidays = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Says whether 01/02/2027 is in February (dmy) or January (mdy).")
  private @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text file, such as windows-1250 (default: detected).")
  private @Nullable String encoding;

  ReadOptions toReadOptions(Consumer<String> notes) {
    ReadOptions.Builder options = ReadOptions.builder().notes(notes);
    for (String capacity : capacities) {
      int equals = capacity.lastIndexOf('=');
      String amount = capacity.substring(equals + 1).strip();
      if (equals < 1 || !amount.matches("\\d{1,9}")) {
        throw new IllegalArgumentException(
            "--capacity needs a name and a whole number of up to 9 digits, as Crew=3, not '"
                + capacity
                + "'");
      }
      options.capacity(capacity.substring(0, equals).strip(), Integer.parseInt(amount));
    }
    for (String column : columns) {
      int equals = column.lastIndexOf('=');
      if (equals < 1) {
        throw new IllegalArgumentException(
            "--column needs a heading and its meaning, as \"Effort=Duration\", not '"
                + column
                + "'");
      }
      options.column(column.substring(0, equals).strip(), column.substring(equals + 1).strip());
    }
    Optional<ReadOptions.DateOrder> order =
        Optional.ofNullable(dateOrder).map(CalendarArguments::order);
    order.ifPresent(options::dateOrder);
    CalendarArguments calendar =
        new CalendarArguments(
            Stream.of(
                    Stream.ofNullable(startDate), Stream.ofNullable(statusDate), holidays.stream())
                .flatMap(dates -> dates)
                .toList(),
            order,
            notes);
    if (startDate != null) {
      options.startDate(calendar.date(startDate));
    }
    if (statusDate != null) {
      options.statusDate(calendar.moment(statusDate));
    }
    if (workingDays != null) {
      options.workingDays(CalendarArguments.week(workingDays));
    }
    holidays.forEach(range -> calendar.dates(range).forEach(options::holiday));
    if (encoding != null) {
      try {
        options.encoding(Charset.forName(encoding));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("there is no encoding called '" + encoding + "'", e);
      }
    }
    return options.build();
  }

  /**
   * Reads a project, and prints the reader's notes only if that succeeds, so that a fault stands
   * alone.
   */
  Project read(Path file, PrintWriter err) throws InputException {
    Set<String> notes = new LinkedHashSet<>();
    Project project = ProjectFiles.read(file, toReadOptions(notes::add));
    notes.forEach(note -> Main.say(err, "note: " + note));
    return project;
  }
}
