package io.d3j.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.DateDayVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.TimeStampVector;
import org.apache.arrow.vector.UInt8Vector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.util.Text;

/**
 * Reads an Apache Arrow table as {@link Columns}. This class alone needs {@code
 * org.apache.arrow:arrow-vector}, which you add yourself. A vector is read when a plot that names
 * it is drawn, so keep the table open until then.
 */
@SuppressWarnings("exports") // Arrow is optional: only those who use this class need it.
public final class ArrowColumns {
  private static final double MILLIS_PER_DAY = 86_400_000;

  private ArrowColumns() {}

  /** Returns the columns of a table that has no dictionary-encoded vector. */
  public static Columns of(VectorSchemaRoot table) {
    return of(table, new DictionaryProvider.MapDictionaryProvider());
  }

  /** Returns the columns of a table, decoded with the dictionaries, such as those of its reader. */
  public static Columns of(VectorSchemaRoot table, DictionaryProvider dictionaries) {
    var columns = new Columns();
    int size = table.getRowCount();
    for (FieldVector vector : table.getFieldVectors()) {
      columns.put(vector.getName(), size, () -> decode(vector, size, dictionaries));
    }
    return columns;
  }

  private static Column decode(FieldVector vector, int size, DictionaryProvider dictionaries) {
    var encoding = vector.getField().getDictionary();
    if (encoding == null) {
      return read(vector, size);
    }
    Dictionary dictionary = dictionaries.lookup(encoding.getId());
    if (dictionary == null) {
      throw new IllegalArgumentException(
          "Column \""
              + vector.getName()
              + "\" is dictionary-encoded: use ArrowColumns.of(table, dictionaries)");
    }
    int[] codes = new int[size];
    Arrays.setAll(
        codes, i -> vector.isNull(i) ? -1 : (int) ((BaseIntVector) vector).getValueAsLong(i));
    return read(dictionary.getVector(), dictionary.getVector().getValueCount()).take(codes);
  }

  private static Column read(FieldVector vector, int size) {
    if (vector instanceof FloatingPointVector reals) {
      return numbers(vector, size, false, reals::getValueAsDouble);
    }
    if (vector instanceof UInt8Vector unsigned) {
      return Column.of(size, unsigned::getObjectNoOverflow);
    }
    if (vector instanceof BaseIntVector integers) {
      return numbers(vector, size, false, i -> (double) integers.getValueAsLong(i));
    }
    if (vector instanceof DateDayVector days) {
      return numbers(vector, size, true, i -> days.get(i) * MILLIS_PER_DAY);
    }
    if (vector instanceof TimeStampVector times) {
      DoubleUnaryOperator toMillis =
          switch (((ArrowType.Timestamp) vector.getField().getType()).getUnit()) {
            case SECOND -> t -> t * 1e3;
            case MILLISECOND -> t -> t;
            case MICROSECOND -> t -> Math.rint(t / 1e3);
            case NANOSECOND -> t -> Math.rint(t / 1e6);
          };
      return numbers(vector, size, true, i -> toMillis.applyAsDouble((double) times.get(i)));
    }
    return Column.of(
        size,
        i -> {
          Object value = vector.getObject(i);
          return value instanceof Text ? value.toString() : value;
        });
  }

  private static Column numbers(
      FieldVector vector, int size, boolean temporal, IntToDoubleFunction values) {
    double[] numbers = new double[size];
    Arrays.setAll(numbers, i -> vector.isNull(i) ? Double.NaN : values.applyAsDouble(i));
    return Column.of(numbers, temporal);
  }
}
