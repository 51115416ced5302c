package dev.pincer.search;

/**
 * A method as the catalogue lists it.
 *
 * @param heuristic whether it only builds schedules, and repeats under a schedule budget
 * @param plainOnly whether it must refuse a network that is not {@link Network#isPlain() plain}
 * @param classicOnly whether it must refuse one that is not {@link Network#isClassic() classic}
 */
public record MethodEntry(
    String name,
    String description,
    boolean heuristic,
    boolean plainOnly,
    boolean classicOnly,
    Method method) {

  /** Describes a heuristic that honours every constraint. */
  public static MethodEntry heuristic(String name, String description, Method method) {
    return new MethodEntry(name, description, true, false, false, method);
  }

  /** Describes a heuristic for the textbook problem alone. */
  public static MethodEntry plainHeuristic(String name, String description, Method method) {
    return new MethodEntry(name, description, true, true, true, method);
  }

  /** Describes a method that proves bounds and honours every constraint. */
  public static MethodEntry prover(String name, String description, Method method) {
    return new MethodEntry(name, description, false, false, false, method);
  }
}
