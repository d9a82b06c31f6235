/**
 * HTTP for the forge adapters; not public API. {@link dev.prtriage.http.ForgeSettings} decides
 * where requests and tokens go, and {@link dev.prtriage.http.HttpApi} sends them.
 */
@NullMarked
package dev.prtriage.http;

import org.jspecify.annotations.NullMarked;
