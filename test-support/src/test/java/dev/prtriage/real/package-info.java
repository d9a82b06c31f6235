/** A real Gitea server for tests, and ways to act on it without the adapter. */
@NullMarked
package dev.prtriage.real;

import org.jspecify.annotations.NullMarked;
