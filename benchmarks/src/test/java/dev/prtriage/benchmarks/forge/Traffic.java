package dev.prtriage.benchmarks.forge;

import dev.prtriage.internal.json.Json;
import java.util.Comparator;
import java.util.List;

/** The requests of one run. */
public record Traffic(List<Call> calls) {
  /** A request with its GraphQL body, or "", and when the forge got and answered it. */
  public record Call(String body, long startNanos, long endNanos) {}

  /** Returns the length of the longest chain of requests of which no two overlap. */
  public int roundTrips() {
    int chain = 0;
    long free = Long.MIN_VALUE;
    for (Call call : calls.stream().sorted(Comparator.comparingLong(Call::endNanos)).toList()) {
      if (call.startNanos() >= free) {
        chain++;
        free = call.endNanos();
      }
    }
    return chain;
  }

  public long restRequests() {
    return calls.stream().filter(call -> call.body().isEmpty()).count();
  }

  public long graphQlPoints() {
    return calls.stream()
        .filter(call -> !call.body().isEmpty())
        .mapToLong(call -> GraphQlPoints.of(Json.parse(call.body()).get("query").text()))
        .sum();
  }
}
