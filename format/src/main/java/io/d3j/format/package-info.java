/**
 * Numbers as text for people to read. Formats and locales are immutable and thread-safe, and their
 * output never depends on the JVM's default locale.
 */
@NullMarked
package io.d3j.format;

import org.jspecify.annotations.NullMarked;
