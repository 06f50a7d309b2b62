package org.mapschema.spark.internal.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/**
 * Java serialisation that names a class instead of describing it. Both ends of a job have the same
 * classes, and a full description would outweigh a small record.
 */
final class CompactJava {
  private final Map<String, Class<?>> classes = new HashMap<>();

  /** The tag, and then the object. */
  byte[] write(byte tag, @Nullable Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(tag);
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          @Override
          protected void writeClassDescriptor(ObjectStreamClass type) throws IOException {
            writeUTF(type.getName());
          }
        }) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException("a record cannot be serialised: " + e, e);
    }
    return bytes.toByteArray();
  }

  @Nullable Object read(byte[] bytes) {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected ObjectStreamClass readClassDescriptor()
              throws IOException, ClassNotFoundException {
            return ObjectStreamClass.lookupAny(load(readUTF()));
          }

          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) {
            return type.forClass();
          }
        }) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a record cannot be deserialised: " + e, e);
    }
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    Class<?> type = classes.get(name);
    if (type == null) {
      // It knows the names of primitive types too. A task's own loader has the job's jars.
      type = ClassUtils.getClass(Thread.currentThread().getContextClassLoader(), name, false);
      classes.put(name, type);
    }
    return type;
  }
}
