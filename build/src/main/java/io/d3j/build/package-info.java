/** Programs that the build runs on the checkout. None is published. */
@NullMarked
package io.d3j.build;

import org.jspecify.annotations.NullMarked;
