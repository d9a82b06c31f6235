/**
 * How the library signs what it posts, whose signature counts, and what makes text safe to post.
 */
@NullMarked
package dev.prtriage.internal.marker;

import org.jspecify.annotations.NullMarked;
