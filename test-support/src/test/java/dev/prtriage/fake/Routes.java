package dev.prtriage.fake;

/** A part of a forge's API. An implementation keeps whatever state only it needs. */
@FunctionalInterface
public interface Routes {
  void addTo(Router router, FakeForge forge);
}
