/** The program that draws the examples. */
@NullMarked
package io.d3j.gallery;

import org.jspecify.annotations.NullMarked;
