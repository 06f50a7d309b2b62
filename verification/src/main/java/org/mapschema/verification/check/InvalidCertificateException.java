package org.mapschema.verification.check;

/** The certificate is malformed, or does not prove its claim. */
public final class InvalidCertificateException extends Exception {
  private static final long serialVersionUID = 1;

  InvalidCertificateException(String message) {
    super(message);
  }

  static void require(boolean condition, String failure) throws InvalidCertificateException {
    if (!condition) {
      throw new InvalidCertificateException(failure);
    }
  }
}
