/** References, findings and the vocabulary that every document shares. */
@NullMarked
@ValueStyle
package dev.prtriage.model;

import dev.prtriage.internal.ValueStyle;
import org.jspecify.annotations.NullMarked;
