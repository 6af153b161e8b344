/** The class {@link io.d3j.D3}: one static import for all of D3. */
@NullMarked
package io.d3j;

import org.jspecify.annotations.NullMarked;
