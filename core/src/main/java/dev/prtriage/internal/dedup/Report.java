package dev.prtriage.internal.dedup;

import dev.prtriage.model.Finding;

/**
 * A finding, prepared for comparing.
 *
 * @param index its position among the reports, which are sorted by place
 * @param point the weighted terms of its title and prose
 * @param change the weighted terms that its proposed edit adds or removes
 * @param subjects the identifiers in its title
 */
record Report(
    int index,
    Finding finding,
    Whereabouts place,
    Terms point,
    Terms title,
    Terms change,
    Terms subjects) {}
