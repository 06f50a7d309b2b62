package org.mapschema.verification.foreign;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Construction;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SchemaFiles;
import org.mapschema.instances.internal.read.JsonReader;

/**
 * A construction in another process. It answers with a schema, or with {@code {"notApplicable":
 * why}}.
 */
abstract class SubprocessConstruction extends Construction {

  /** They are sent as one JSON text. */
  private static final int MOST_SENT_PAIRS = 20_000_000;

  private final String name;
  private final ReadOptions reading;
  private @Nullable Instance asked;
  private String answer = "";

  SubprocessConstruction(String name, ReadOptions reading) {
    this.name = name;
    this.reading = reading;
  }

  abstract String ask(Instance instance, Options options);

  @Override
  public final String name() {
    return name;
  }

  @Override
  protected final synchronized Optional<String> precondition(Instance instance, Options options) {
    if (instance.pairs().isListed() && instance.pairCount() > MOST_SENT_PAIRS) {
      return Optional.of(
          "it would be sent a list of "
              + instance.pairCount()
              + " pairs, and the limit is "
              + MOST_SENT_PAIRS);
    }
    String text = answer(instance, options);
    if (!text.stripLeading().startsWith("{") || !text.contains("\"notApplicable\"")) {
      return Optional.empty();
    }
    return Optional.ofNullable(
            parsed(() -> JsonReader.object(text, "its answer")).get("notApplicable"))
        .map(String::valueOf);
  }

  @Override
  public final synchronized Schema build(Instance instance, Options options) {
    String text = answer(instance, options);
    asked = null;
    Schema schema = parsed(() -> SchemaFiles.parse(text, instance, reading));
    parsed(() -> SchemaVerifier.verify(instance, schema)).violations().stream()
        .findFirst()
        .ifPresent(
            violation -> {
              throw new ForeignFailure(
                  ForeignFailure.Kind.INVALID,
                  name + " built an invalid schema: " + violation.message());
            });
    return schema;
  }

  /** One answer serves both the question whether it applies and the building. */
  private String answer(Instance instance, Options options) {
    if (!instance.equals(asked)) {
      answer = ask(instance, options);
      asked = instance;
    }
    return answer;
  }

  private <T> T parsed(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw new ForeignFailure(
          ForeignFailure.Kind.INVALID, name + " printed no usable schema: " + e.getMessage());
    }
  }
}
