/** What transitions and live views need of selections. Shared between d3j's modules; not API. */
@NullMarked
package io.d3j.selection.internal;

import org.jspecify.annotations.NullMarked;
