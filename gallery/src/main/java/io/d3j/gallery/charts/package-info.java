/** The examples, one to a file. Each has a static {@code draw} that returns a new document. */
@NullMarked
package io.d3j.gallery.charts;

import org.jspecify.annotations.NullMarked;
