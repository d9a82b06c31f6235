/** Replying and resolving, against the fake forge. */
@NullMarked
package dev.prtriage.it.apply;

import org.jspecify.annotations.NullMarked;
