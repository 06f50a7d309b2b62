package org.mapschema.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.mapschema.core.InputException;

/** Ends the run at the first write that fails, which a {@link PrintWriter} would only note. */
public final class StandardOutput extends OutputStream {
  /** What the user is told. */
  public static final String FAILURE = "standard output could not be written in full";

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      throw new InputException(FAILURE, e);
    }
  }
}
