package io.d3j.data;

import io.d3j.format.internal.ValueText;
import java.time.Instant;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value. Immutable, and safe to share between threads. An array iterates over its items, so
 * it can be given straight to a data join.
 *
 * <p>A member that is absent acts as JavaScript's {@code undefined}: NaN as a number, null as a
 * string or instant, empty as a list. Asking for the wrong type throws an {@code
 * IllegalArgumentException} that gives the path to the value.
 *
 * <pre>{@code
 * Json graph = json(Path.of("miserables.json"));
 * for (Json link : graph.get("links")) total += link.number("value");
 * }</pre>
 */
public final class Json implements Iterable<Json> {
  /** A {@code Number}, {@code String}, {@code Boolean} or null; an array or object has neither. */
  final @Nullable Object scalar;

  final @Nullable List<Json> items;
  final @Nullable Map<String, Json> members;
  final JsonPlace place;

  Json(
      JsonPlace place,
      @Nullable Object scalar,
      @Nullable List<Json> items,
      @Nullable Map<String, Json> members) {
    this.place = place;
    this.scalar = scalar;
    this.items = items;
    this.members = members;
  }

  /** Parses text, as {@code JSON.parse} does. For other limits, load {@link Source#ofText}. */
  public static Json parse(String text) {
    return JsonTree.read(text, Source.ofText(""));
  }

  /** Returns whether this is {@code null} or absent. */
  public boolean isNull() {
    return scalar == null && items == null && members == null;
  }

  /** Returns whether this is an array. */
  public boolean isArray() {
    return items != null;
  }

  /** Returns whether this is an object. */
  public boolean isObject() {
    return members != null;
  }

  /** Returns whether this is an object with a member of that name, even a null one. */
  public boolean has(String key) {
    return members != null && members.containsKey(key);
  }

  /** Returns a member of this object. */
  public Json get(String key) {
    Json member = members == null ? members().get(key) : members.get(key);
    return member == null ? new Json(place.child(key), null, null, null) : member;
  }

  /** Returns an item of this array; past either end, it is absent. */
  public Json get(int index) {
    List<Json> list = list();
    return index >= 0 && index < list.size()
        ? list.get(index)
        : new Json(place.child(index), null, null, null);
  }

  /** Returns the number of this array's items, or of this object's members. */
  public int size() {
    return members != null ? members.size() : list().size();
  }

  /** Returns the members of this object, in order. */
  public Map<String, Json> members() {
    if (members != null) {
      return Collections.unmodifiableMap(members);
    }
    requireNull("an object");
    return Map.of();
  }

  /** Returns the items of this array. */
  public List<Json> list() {
    if (items != null) {
      return Collections.unmodifiableList(items);
    }
    requireNull("an array");
    return List.of();
  }

  /** Returns the items of this array as records, or as any type that {@link #as} takes. */
  public <T> List<T> list(Class<T> type) {
    return JsonBinder.bind(list(), type);
  }

  @Override
  public Iterator<Json> iterator() {
    return list().iterator();
  }

  /** Returns the items of this array. */
  public Stream<Json> stream() {
    return list().stream();
  }

  /** Returns this number, or the one that this string holds; NaN for null. */
  public double number() {
    return scalar instanceof Double number ? number : isNull() ? Double.NaN : read(Scalar::number);
  }

  /** Returns a member as a {@linkplain #number() number}. */
  public double number(String key) {
    return get(key).number();
  }

  /** Returns this array of {@linkplain #number() numbers}. */
  public double[] numbers() {
    return stream().mapToDouble(Json::number).toArray();
  }

  /** Returns this value, which must be a whole number. */
  public int integer() {
    return read(Scalars::toInt);
  }

  /** Returns a member that must be a whole number. */
  public int integer(String key) {
    return get(key).integer();
  }

  /** Returns this boolean; false for null. */
  public boolean bool() {
    return !isNull() && read(Scalars::toBoolean);
  }

  /** Returns a member as a {@linkplain #bool() boolean}. */
  public boolean bool(String key) {
    return get(key).bool();
  }

  /** Returns this string, or the text of this number or boolean; null for null. */
  public @Nullable String string() {
    return isNull() ? null : read(Scalar::text);
  }

  /** Returns a member as a {@linkplain #string() string}. */
  public @Nullable String string(String key) {
    return get(key).string();
  }

  /** Returns this array of {@linkplain #string() strings}. */
  public List<String> strings() {
    return list(String.class);
  }

  /**
   * Returns the date that this string spells or this number gives in epoch milliseconds, or null.
   */
  public @Nullable Instant instant() {
    return isNull() || Blanks.isMissing(read(Scalar::text)) ? null : read(Scalar::date).toInstant();
  }

  /** Returns a member as an {@linkplain #instant() instant}. */
  public @Nullable Instant instant(String key) {
    return get(key).instant();
  }

  /**
   * Returns this value as a record, array, string, number, boolean, date or enum. A record's
   * components may be any of those, or a {@code List}, {@code Set}, {@code Map}, {@code Optional}
   * or {@code Json}. Their names are matched as for a table: see {@link From}.
   */
  public <T> T as(Class<T> type) {
    T value = JsonBinder.bind(List.of(this), type).get(0);
    if (value == null) {
      throw mismatch("a " + type.getSimpleName());
    }
    return value;
  }

  /** Returns a copy as a {@code Map}, {@code List}, {@code Double}, string, boolean or null. */
  public @Nullable Object value() {
    if (isArray() || isObject()) {
      return JsonBinder.bind(List.of(this), Object.class).get(0);
    }
    return scalar instanceof Long id ? Double.valueOf(id.doubleValue()) : scalar;
  }

  private <T> T read(Function<Scalar, T> convert) {
    try {
      return convert.apply(asScalar());
    } catch (BadValue e) {
      throw e.at(place.toString());
    }
  }

  Scalar asScalar() {
    if (scalar == null) {
      throw mismatch("a single value");
    }
    return new JsonScalar(scalar, place.source());
  }

  /** An absent list is empty, as on the leaves of a tree; but a key found nowhere is a slip. */
  private void requireNull(String wanted) {
    if (!isNull()) {
      throw mismatch(wanted);
    }
    place.checkKeyIsKnown();
  }

  IllegalArgumentException mismatch(String wanted) {
    String found =
        members != null
            ? "an object with the keys " + BadValue.quote(members.keySet())
            : items != null
                ? "an array"
                : scalar == null ? "no value" : BadValue.quote(ValueText.of(scalar));
    return new IllegalArgumentException(
        "In " + place + ": expected " + wanted + ", but found " + found);
  }

  /** Returns whether the other has the same content, whatever the order of members. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Json json && JsonTree.same(this, json);
  }

  @Override
  public int hashCode() {
    return JsonTree.hash(this);
  }

  /** Returns compact JSON text, as {@code JSON.stringify} does. */
  @Override
  public String toString() {
    return JsonText.of(this);
  }
}
