package org.mapschema.instances.internal.read;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Unpacks gzip strictly. The JDK's reader takes a damaged second member for the end of the file.
 */
final class Gzip extends InputStream {
  /** The field that marks a member of a bgzip file, and where it stands. */
  private static final byte[] BGZF = {'B', 'C', 2, 0};

  private static final int BGZF_AT = 12;
  private static final int HAS_EXTRA_FIELDS = 4;

  private final InputStream packed;
  private InputStream member = InputStream.nullInputStream();
  private boolean bgzf;

  /** A bgzip file that is cut between two members is sound gzip, but lacks its last, empty one. */
  private boolean mayEnd = true;

  private Gzip(InputStream packed) {
    this.packed = packed;
  }

  /** The stream's content, whether it is packed or not. */
  static InputStream unpacked(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    try {
      byte[] head = peek(in, 2);
      return head.length == 2 && head[0] == 0x1f && head[1] == (byte) 0x8b ? new Gzip(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int from, int length) throws IOException {
    int count = member.read(buffer, from, length);
    while (count < 0 && nextMember()) {
      count = member.read(buffer, from, length);
    }
    mayEnd &= !(bgzf && count > 0);
    return count;
  }

  /** Tapes and block devices pad a file with zeros, which gzip itself passes over. */
  private boolean nextMember() throws IOException {
    member.close();
    member = InputStream.nullInputStream();
    byte[] head = peek(packed, BGZF_AT + BGZF.length);
    if (head.length == 0 || head[0] == 0) {
      for (int next = packed.read(); next >= 0; next = packed.read()) {
        if (next != 0) {
          throw new IOException("other data follows the end of the gzip data");
        }
      }
      if (!mayEnd) {
        throw new EOFException();
      }
      return false;
    }
    bgzf =
        head.length == BGZF_AT + BGZF.length
            && (head[3] & HAS_EXTRA_FIELDS) != 0
            && Arrays.equals(head, BGZF_AT, head.length, BGZF, 0, BGZF.length);
    mayEnd = true;
    member =
        new GzipCompressorInputStream(
            new FilterInputStream(packed) {
              @Override
              public void close() {}
            });
    return true;
  }

  @Override
  public void close() throws IOException {
    try (packed) {
      member.close();
    }
  }
}
