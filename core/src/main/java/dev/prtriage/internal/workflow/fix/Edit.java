package dev.prtriage.internal.workflow.fix;

import java.util.List;

/** A job's change that passed the guards and the tests. */
record Edit(Job job, String note, List<String> paths, Checkpoint after) {}
