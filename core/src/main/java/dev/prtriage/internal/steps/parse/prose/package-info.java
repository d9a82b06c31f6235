/** The fallback: reads what people and unknown bots write, in no fixed format. */
@NullMarked
package dev.prtriage.internal.steps.parse.prose;

import org.jspecify.annotations.NullMarked;
