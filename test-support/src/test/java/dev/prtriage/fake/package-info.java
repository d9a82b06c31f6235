/** A stateful forge on loopback, for tests. Start at {@link dev.prtriage.fake.FakeForge}. */
@NullMarked
package dev.prtriage.fake;

import org.jspecify.annotations.NullMarked;
