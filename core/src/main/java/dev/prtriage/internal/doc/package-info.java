/** Each text as sentences, clauses and tokens with their cues, made once for all the steps. */
@NullMarked
package dev.prtriage.internal.doc;

import org.jspecify.annotations.NullMarked;
