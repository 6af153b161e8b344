package io.d3j.data;

import io.d3j.format.internal.ValueText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** A JSON string, number or boolean. It has no column to settle what is ambiguous. */
record JsonScalar(Object value, Source source) implements Scalar {
  @Override
  public String text() {
    return ValueText.of(value);
  }

  @Override
  public double number() {
    return value instanceof Number number ? number.doubleValue() : asField().number();
  }

  @Override
  public String numeral() {
    return value instanceof Number ? text() : asField().numeral();
  }

  @Override
  public ZonedDateTime date() {
    if (value instanceof Number millis) {
      ZoneId zone = source.zone();
      return Instant.ofEpochMilli(millis.longValue()).atZone(zone == null ? ZoneOffset.UTC : zone);
    }
    return asField().date();
  }

  private Field asField() {
    var nothing = new Cells("", new int[0], new int[1], 0);
    return new Field(text(), 0, new Conventions(nothing, 1, source, ','));
  }
}
