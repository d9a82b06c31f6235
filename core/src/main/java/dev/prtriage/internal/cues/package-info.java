/** The phrases by which comments are read. They are data, with one file for each language. */
@NullMarked
package dev.prtriage.internal.cues;

import org.jspecify.annotations.NullMarked;
