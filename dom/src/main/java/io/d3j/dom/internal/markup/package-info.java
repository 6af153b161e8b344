/** Turns HTML and XML text into trees and back. Shared between d3j's modules; not API. */
@NullMarked
package io.d3j.dom.internal.markup;

import org.jspecify.annotations.NullMarked;
