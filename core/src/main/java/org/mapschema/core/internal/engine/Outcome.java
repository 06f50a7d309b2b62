package org.mapschema.core.internal.engine;

import java.util.List;
import java.util.Optional;
import org.mapschema.core.Proof;

/**
 * What a search had when it was closed.
 *
 * @param best the best schema
 * @param lower no schema within the reducer limit has a smaller value
 * @param refuted whether it is proved that no schema is within the reducer limit
 * @param proof what the bound, or the refutation, rests on
 * @param notes remarks for the user
 */
public record Outcome(
    Optional<Incumbent> best, long lower, boolean refuted, Proof proof, List<String> notes) {}
