package dev.prtriage.benchmarks.forge;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLSocketFactory;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;

/** A certificate for 127.0.0.1, made for one measurement. */
public final class LoopbackTls {
  private final HeldCertificate held =
      new HeldCertificate.Builder().addSubjectAlternativeName("127.0.0.1").build();

  public SSLSocketFactory serverSockets() {
    return new HandshakeCertificates.Builder().heldCertificate(held).build().sslSocketFactory();
  }

  /**
   * Writes a trust store with it and the JDK's authorities, which costs as much to load as usual.
   */
  public void writeTrustStore(Path file) throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    HandshakeCertificates trusted =
        new HandshakeCertificates.Builder()
            .addPlatformTrustedCertificates()
            .addTrustedCertificate(held.certificate())
            .build();
    for (X509Certificate certificate : trusted.trustManager().getAcceptedIssuers()) {
      store.setCertificateEntry("authority " + store.size(), certificate);
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      store.store(out, new char[0]);
    }
  }
}
