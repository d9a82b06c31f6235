package dev.prtriage.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.prtriage.TriageClient;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.model.Status;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

class ClosingTest {
  private static final int CLIENTS = 60;

  @OnEachForge
  void closedClientsLeaveNoDescriptorsOpen(FakeForge forge) {
    assumeTrue(ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean);
    UnixOperatingSystemMXBean system =
        (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    List<TriageClient> clients = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      clients.add(forge.triage().build());
      assertThat(clients.get(i).run(forge.ref()).status()).isEqualTo(Status.OK);
    }
    long open = system.getOpenFileDescriptorCount();

    clients.forEach(TriageClient::close);

    assertThat(system.getOpenFileDescriptorCount()).isLessThanOrEqualTo(open - CLIENTS);
  }
}
