/**
 * Reads and writes CSV and TSV, and loads tables, JSON and text from a path, URL or stream: d3-dsv
 * and d3-fetch. {@link io.d3j.data.Source} says where data is and how to read it.
 *
 * <p>Parsing a string gives D3's result. Loading a file also copes with the ways people save one,
 * and refuses what is ambiguous. Bad content is an {@link java.lang.IllegalArgumentException} that
 * names the place; a failure to read is an {@link java.io.UncheckedIOException}.
 */
@NullMarked
package io.d3j.data;

import org.jspecify.annotations.NullMarked;
