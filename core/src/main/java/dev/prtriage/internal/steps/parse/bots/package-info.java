/**
 * The parsers of bots whose comments need more than the common reading. Each implements the public
 * interface, and leaves to the fallback what it does not know.
 */
@NullMarked
package dev.prtriage.internal.steps.parse.bots;

import org.jspecify.annotations.NullMarked;
