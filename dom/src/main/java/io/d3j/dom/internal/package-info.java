/**
 * d3j's own documents, and a browser's operations on any W3C DOM: ours by a fast path, others
 * through the standard interfaces. Shared between d3j's modules; not API.
 */
@NullMarked
package io.d3j.dom.internal;

import org.jspecify.annotations.NullMarked;
