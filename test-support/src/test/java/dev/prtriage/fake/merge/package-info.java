/** The fake forge's checks, branch rules and merging, and its routes for listing and opening. */
@NullMarked
package dev.prtriage.fake.merge;

import org.jspecify.annotations.NullMarked;
