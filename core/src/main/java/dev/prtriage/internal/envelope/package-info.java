/** The JSON of the values that several documents share. */
@NullMarked
package dev.prtriage.internal.envelope;

import org.jspecify.annotations.NullMarked;
