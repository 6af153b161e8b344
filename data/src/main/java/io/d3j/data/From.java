package io.d3j.data;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the column or JSON key of a record component, where the component's own name is not close
 * enough. Writing a table uses it too.
 *
 * <pre>{@code
 * record Penguin(String species, @From("Body Mass (g)") double grams) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface From {
  /** Returns the name in the data. */
  String value();
}
