package dev.pincer.io.table.content;

import dev.pincer.io.plan.Names;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.plan.Task;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.words.LinkCodes;
import dev.pincer.io.table.words.Lists;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one link of a list: a task's id or name, then perhaps a type and a lag. */
final class LinkItems {
  private static final int LONGEST_SUFFIX = 40;
  private static final Pattern SUFFIX =
      Pattern.compile("(?i)[ :(]*+" + LinkCodes.ANY + "? *+(?:([-+]) *+([^-+)]++))?\\)?");
  private static final Pattern GANTT_PROJECT =
      Pattern.compile("-(FS|SS|FF|SF)(?:[=>]P(-?\\d{1,9})D)?");

  final Names<Task> ids = new Names<>();
  final Names<Task> names = new Names<>();
  private final LinkCodes codes;
  private final boolean lettered;

  /** The other end of a link, with its type, its lags and their calendar as they are written. */
  record Item(Task task, String code, String lag, String longest, String calendar) {
    Item(Task task, String code, String lag) {
      this(task, code, lag, "", "");
    }

    Item(Task task) {
      this(task, "FS", "");
    }
  }

  LinkItems(Collection<Task> tasks, LinkCodes codes) {
    this.codes = codes;
    for (Task task : tasks) {
      ids.add(task.id, task);
      names.add(task.name, task);
    }
    lettered =
        tasks.stream()
            .allMatch(task -> task.id.length() == 1 && Character.isLetter(task.id.charAt(0)));
  }

  /** Finds a task by its id, or else by its name. */
  Optional<Task> find(String text) {
    return ids.has(text) ? ids.find(text) : names.find(text);
  }

  /** Splits AB into A and B, where every id is one letter. Otherwise the list is empty. */
  List<String> letters(String text) {
    if (!lettered || text.length() < 2 || names.has(text)) {
      return List.of();
    }
    List<String> letters = List.of(text.split(""));
    return letters.stream().allMatch(ids::hasExactly)
            && new HashSet<>(letters).size() == letters.size()
        ? letters
        : List.of();
  }

  Optional<Item> read(String text) {
    if (find(text).isPresent()) {
      return readLink(text);
    }
    int bracket = text.endsWith("]") ? text.lastIndexOf('[') : -1;
    if (bracket <= 0) {
      return readLags(text);
    }
    String calendar = text.substring(bracket + 1, text.length() - 1).strip();
    return readLags(text.substring(0, bracket).strip())
        .filter(item -> !item.lag().isEmpty() || !item.longest().isEmpty())
        .map(item -> new Item(item.task(), item.code(), item.lag(), item.longest(), calendar));
  }

  private Optional<Item> readLags(String text) {
    return LagRange.in(text).flatMap(this::read).or(() -> readLink(text));
  }

  private Optional<Item> read(LagRange range) {
    // With neither a type nor a lag, 2..5 is more likely several tasks.
    if (range.dotted() && find(range.link()).isPresent()) {
      return Optional.empty();
    }
    return readLink(range.link())
        .map(
            item ->
                new Item(item.task(), item.code(), range.least(item.lag()), range.longest(), ""));
  }

  private Optional<Item> readLink(String text) {
    Optional<Item> found =
        Lists.unquote(text)
            .flatMap(quoted -> find(quoted.name()).flatMap(task -> withSuffix(task, quoted.rest())))
            .or(() -> find(text).map(Item::new));
    // The longest name wins, so that "CLASS+1d" is not task CLA with a start-start link.
    for (int end = text.length() - 1;
        found.isEmpty() && end > 0 && end >= text.length() - LONGEST_SUFFIX;
        end--) {
      String suffix = text.substring(end);
      if (SUFFIX.matcher(Spelling.plain(suffix)).matches()
          || GANTT_PROJECT.matcher(suffix).matches()) {
        // Many words end in some language's code, as "Bridge" does in the Dutch GE.
        boolean inWord =
            Character.isLetter(text.charAt(end - 1)) && Character.isLetter(text.charAt(end));
        found =
            find(text.substring(0, end).strip())
                .flatMap(task -> withSuffix(task, suffix))
                .filter(item -> !inWord || codes.isExpected(item.code()));
      }
    }
    return found;
  }

  private static Optional<Item> withSuffix(Task task, String suffix) {
    Matcher gantt = GANTT_PROJECT.matcher(suffix);
    if (gantt.matches()) {
      return Optional.of(
          new Item(task, gantt.group(1), gantt.group(2) == null ? "" : gantt.group(2) + "d"));
    }
    Matcher parts = SUFFIX.matcher(Spelling.plain(suffix));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String lag = parts.group(2) == null ? "" : parts.group(2) + parts.group(3).strip();
    boolean valid = lag.isEmpty() || LagRange.isLag(lag);
    // With neither a type nor a unit, 2-5 and 2+5 are more likely several tasks than a lag.
    if (!valid || (parts.group(1) == null && lag.matches(CellNumbers.SHAPE))) {
      return Optional.empty();
    }
    return Optional.of(new Item(task, Objects.requireNonNullElse(parts.group(1), "FS"), lag));
  }
}
