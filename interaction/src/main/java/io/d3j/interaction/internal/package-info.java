/** What a live view tells the behaviours about its page. Not part of the API. */
@NullMarked
package io.d3j.interaction.internal;

import org.jspecify.annotations.NullMarked;
