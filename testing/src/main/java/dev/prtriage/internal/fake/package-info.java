/**
 * The state of a fake forge, and the rules by which it changes. The in-memory adapter and this
 * project's loopback server are two fronts for it. It is not API, and not safe across threads.
 */
@NullMarked
package dev.prtriage.internal.fake;

import org.jspecify.annotations.NullMarked;
