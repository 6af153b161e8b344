/** CSS reading and writing that other modules share. Not for users. */
@NullMarked
package io.d3j.color.internal;

import org.jspecify.annotations.NullMarked;
