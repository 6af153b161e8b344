package io.d3j.array;

/** Thrown when input asks for more than its {@link Limits} allow. */
public final class LimitExceededException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final Limit limit;

  LimitExceededException(Limit limit, long maximum, double amount, String subject) {
    super(
        subject
            + " ("
            + (amount < 1e18 ? Long.toString((long) Math.ceil(amount)) : Double.toString(amount))
            + ") is over the limit of "
            + maximum
            + ": if that is intended, pass Limits.DEFAULT.with(Limit."
            + limit
            + ", maximum)");
    this.limit = limit;
  }

  /** Returns the limit to raise. */
  public Limit limit() {
    return limit;
  }
}
