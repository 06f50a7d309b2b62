package org.mapschema.spark.internal;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import scala.Product;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A key's hash, the same in every JVM. That of an enum is not, and neither is that of anything
 * which hashes an enum inside it.
 */
final class KeyHash {
  /** The fields that a class outside the JDK may hash. */
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
              .filter(each -> !each.getName().startsWith("java."))
              .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
              .filter(
                  field ->
                      !Modifier.isStatic(field.getModifiers())
                          && !Modifier.isTransient(field.getModifiers())
                          && field.trySetAccessible())
              .sorted(Comparator.comparing(Field::getName))
              .toList();
        }
      };

  /** The equals that the compiler writes for a record is final, and compares its components. */
  private static final ClassValue<Boolean> IS_PLAIN_RECORD =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.isRecord()
              && Arrays.stream(type.getDeclaredMethods())
                  .filter(method -> method.getName().equals("equals"))
                  .allMatch(method -> Modifier.isFinal(method.getModifiers()));
        }
      };

  private KeyHash() {}

  /**
   * Equal keys get equal hashes.
   *
   * @throws InputException if the key holds an enum, and its class has an equality of its own
   */
  static int of(@Nullable Object key) {
    if (key == null || isPlain(key)) {
      return Objects.hashCode(key);
    }
    if (key instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (key instanceof Class<?> type) {
      return type.getName().hashCode();
    }
    if (!holdsEnum(key, Sets.newIdentityHashSet())) {
      return key.hashCode();
    }
    if (key instanceof Set
        || key instanceof Map
        || key instanceof scala.collection.Set
        || key instanceof scala.collection.Map) {
      return parts(key).mapToInt(KeyHash::of).sum();
    }
    if (!equalsByParts(key)) {
      throw new InputException(
          "a key of the type "
              + key.getClass().getSimpleName()
              + " holds an enum, whose hash differs between JVMs; use the enum's name, or a record,"
              + " a tuple or a list as the key");
    }
    return parts(key).mapToInt(KeyHash::of).reduce(1, (hash, part) -> 31 * hash + part);
  }

  private static boolean isPlain(Object value) {
    return value instanceof String || value instanceof Long || value instanceof Integer;
  }

  private static boolean equalsByParts(Object key) {
    return key instanceof List
        || key instanceof Map.Entry
        || key instanceof Optional
        || key instanceof org.apache.spark.api.java.Optional
        || key instanceof scala.collection.Seq
        || (key instanceof Product && key.getClass().getName().startsWith("scala."))
        || IS_PLAIN_RECORD.get(key.getClass());
  }

  private static boolean holdsEnum(@Nullable Object value, Set<Object> seen) {
    return value instanceof Enum
        || value instanceof Class
        || (value != null
            && !isPlain(value)
            && seen.add(value)
            && parts(value).anyMatch(part -> holdsEnum(part, seen)));
  }

  private static Stream<?> parts(Object value) {
    if (value instanceof Collection<?> values) {
      return values.stream();
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream();
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return Stream.of(entry.getKey(), entry.getValue());
    }
    if (value instanceof Optional<?> optional) {
      return optional.stream();
    }
    if (value instanceof Object[] values) {
      return Arrays.stream(values);
    }
    if (value instanceof scala.collection.Iterable<?> values) {
      return Streams.stream(CollectionConverters.asJava(values));
    }
    if (value instanceof Product product) {
      return IntStream.range(0, product.productArity()).mapToObj(product::productElement);
    }
    return FIELDS.get(value.getClass()).stream().map(field -> valueOf(field, value));
  }

  private static @Nullable Object valueOf(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
