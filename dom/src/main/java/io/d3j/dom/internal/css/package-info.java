/** CSS selectors and inline style over any W3C DOM. Shared between d3j's modules; not API. */
@NullMarked
package io.d3j.dom.internal.css;

import org.jspecify.annotations.NullMarked;
