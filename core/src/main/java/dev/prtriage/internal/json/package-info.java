/**
 * JSON as a tree over Moshi's streams: no reflection, exact 64-bit ids, and errors that name the
 * place.
 */
@NullMarked
package dev.prtriage.internal.json;

import org.jspecify.annotations.NullMarked;
