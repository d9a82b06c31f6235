/**
 * Tests code that triages, replies, fixes or merges, with no network and no waiting. Start at
 * {@link dev.prtriage.testing.InMemoryForge}. The author of an adapter starts at {@link
 * dev.prtriage.testing.ForgeContract}.
 *
 * @since 0.2.0
 */
@NullMarked
package dev.prtriage.testing;

import org.jspecify.annotations.NullMarked;
