package dev.pincer.io.plan;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** An exact number in lowest terms. Overflow throws {@link ArithmeticException}. */
public record Fraction(long numerator, long denominator) implements Comparable<Fraction> {
  public static final Fraction ZERO = new Fraction(0, 1);
  public static final Fraction ONE = new Fraction(1, 1);
  private static final int DIGITS = 18;
  private static final BigDecimal NOISE = new BigDecimal("1e-13");
  private static final int FEWEST_REPEATING_DECIMALS = 9;

  /** Millionths, and the parts that minutes make of a day or of a week of seven. */
  private static final List<Long> LIKELY_DENOMINATORS = List.of(1_000_000L, 7 * 14_400L);

  public static Fraction of(long whole) {
    return of(whole, 1);
  }

  public static Fraction of(long numerator, long denominator) {
    if (numerator == 0) {
      return ZERO;
    }
    long divisor = greatestCommonDivisor(Math.absExact(numerator), denominator);
    return new Fraction(numerator / divisor, denominator / divisor);
  }

  public static Fraction of(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    if (bare.scale() > DIGITS || bare.scale() < -DIGITS) {
      throw new ArithmeticException("too many digits");
    }
    int scale = Math.max(0, bare.scale());
    return of(
        bare.movePointRight(scale).longValueExact(), BigInteger.TEN.pow(scale).longValueExact());
  }

  /**
   * Returns what a program's long decimal stands for, if that is plain: 3/10 for the binary noise
   * in 0.30000000000000004, and 1/3 for 0.333333333.
   */
  public static Optional<Fraction> meantBy(BigDecimal number) {
    BigDecimal tolerance = number.abs().max(BigDecimal.ONE).multiply(NOISE);
    if (number.scale() >= FEWEST_REPEATING_DECIMALS) {
      tolerance = tolerance.max(BigDecimal.valueOf(5, number.scale() + 1));
    }
    for (long denominator : LIKELY_DENOMINATORS) {
      BigDecimal factor = BigDecimal.valueOf(denominator);
      BigDecimal parts = number.multiply(factor);
      BigDecimal whole = parts.setScale(0, RoundingMode.HALF_EVEN);
      if (parts.subtract(whole).abs().compareTo(tolerance.multiply(factor)) <= 0) {
        return Optional.of(of(whole.longValueExact(), denominator));
      }
    }
    return Optional.empty();
  }

  public Fraction plus(Fraction other) {
    return of(
        Math.addExact(
            Math.multiplyExact(numerator, other.denominator),
            Math.multiplyExact(other.numerator, denominator)),
        Math.multiplyExact(denominator, other.denominator));
  }

  public Fraction minus(Fraction other) {
    return plus(other.negated());
  }

  public Fraction times(Fraction other) {
    return of(
        Math.multiplyExact(numerator, other.numerator),
        Math.multiplyExact(denominator, other.denominator));
  }

  public Fraction negated() {
    return new Fraction(Math.negateExact(numerator), denominator);
  }

  public Fraction min(Fraction other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Fraction max(Fraction other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public boolean isWhole() {
    return denominator == 1;
  }

  public long ceiling() {
    return -Math.floorDiv(-numerator, denominator);
  }

  public int signum() {
    return Long.signum(numerator);
  }

  /** Returns the least multiple of a factor that makes this number whole. */
  long wholeAt(long factor) {
    return Math.multiplyExact(factor / greatestCommonDivisor(factor, denominator), denominator);
  }

  /** Multiplies by a factor that {@link #wholeAt} gave. */
  int scaled(long factor) {
    return Math.toIntExact(Math.multiplyExact(numerator, factor / denominator));
  }

  @Override
  public int compareTo(Fraction other) {
    return minus(other).signum();
  }

  private static long greatestCommonDivisor(long first, long second) {
    return second == 0 ? first : greatestCommonDivisor(second, first % second);
  }
}
