package org.mapschema.verification.claims;

import java.util.Optional;

/** A statement with the search that tests it. */
interface Check {
  Finding run(String id);

  static Check impossible(String statement, String reason) {
    return id -> new Finding(statement, Finding.Verdict.NOT_CHECKABLE, reason, 0, Optional.empty());
  }
}
