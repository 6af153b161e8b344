package io.d3j.scale;

import io.d3j.array.Limits;
import io.d3j.format.FormatLocale;
import io.d3j.format.Formats;
import io.d3j.time.TimeLocale;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a continuous scale knows apart from its output. The typed views of one scale share it. */
final class Settings {
  Domain domain;
  Limits limits = Limits.DEFAULT;
  @Nullable FormatLocale numberLocale;
  TimeLocale timeLocale = TimeLocale.EN_US;

  /** Set by {@code zone}, which overrides {@link #utc}. */
  @Nullable ZoneId zone;

  boolean utc;

  /** The domain of a time scale as given, so that local dates can be read again in a later zone. */
  @Nullable List<?> givenTimes;

  Settings(Transform transform, double... domain) {
    this(new Domain(transform, domain));
  }

  private Settings(Domain domain) {
    this.domain = domain;
  }

  FormatLocale numberLocale() {
    return numberLocale != null ? numberLocale : Formats.formatDefaultLocale();
  }

  void transform(Transform transform) {
    domain = domain.withTransform(transform);
  }

  <T extends Transform> T transform(Class<T> kind, String setting) {
    if (!kind.isInstance(domain.transform)) {
      throw new IllegalStateException(
          "This scale has no "
              + setting
              + ": only the "
              + kind.getSimpleName().toLowerCase(Locale.ROOT)
              + " form does");
    }
    return kind.cast(domain.transform);
  }

  double exponent() {
    return transform(Transform.Power.class, "exponent").exponent();
  }

  void exponent(double exponent) {
    transform(Transform.Power.class, "exponent");
    transform(new Transform.Power(exponent));
  }

  double base() {
    return transform(Transform.Log.class, "base").base();
  }

  void base(double base) {
    transform(new Transform.Log(base, transform(Transform.Log.class, "base").negative()));
  }

  double constant() {
    return transform(Transform.Symlog.class, "constant").constant();
  }

  void constant(double constant) {
    transform(
        new Transform.Symlog(constant, transform(Transform.Symlog.class, "constant").logTicks()));
  }

  boolean logTicks() {
    return transform(Transform.Symlog.class, "logTicks").logTicks();
  }

  void logTicks(boolean logTicks) {
    transform(
        new Transform.Symlog(transform(Transform.Symlog.class, "logTicks").constant(), logTicks));
  }

  Settings copy() {
    var copy = new Settings(domain);
    copy.limits = limits;
    copy.numberLocale = numberLocale;
    copy.timeLocale = timeLocale;
    copy.zone = zone;
    copy.utc = utc;
    copy.givenTimes = givenTimes;
    return copy;
  }
}
