/**
 * What every adapter must pass. A new forge writes a {@link dev.prtriage.fake.Dialect} and
 * subclasses {@link dev.prtriage.contract.HttpForgeContract}.
 */
@NullMarked
package dev.prtriage.contract;

import org.jspecify.annotations.NullMarked;
