package dev.prtriage.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.merge.Approver;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Round;
import dev.prtriage.merge.StopReason;
import java.util.ArrayList;
import java.util.List;

/** Drives with no checkout: where a test needs a fix, its approver pushes one. */
abstract class DriverFixture {
  static final String POINT = "The total can overflow.";

  final List<Round> asked = new ArrayList<>();

  DriveOptions.Builder approving(Approver approver) {
    return DriveOptions.builder()
        .approver(
            round -> {
              asked.add(round);
              return approver.approve(round);
            });
  }

  static DriveOptions.Builder merging() {
    return DriveOptions.builder().updateBranch(true).mergeWhenReady(true);
  }

  static DriveReport assertStops(Scene scene, DriveOptions.Builder options, StopReason reason) {
    DriveReport report = scene.client.driver(options.build()).drive(scene.forge.ref());
    assertThat(report.stop()).as(report.detail()).isEqualTo(reason);
    return report;
  }
}
