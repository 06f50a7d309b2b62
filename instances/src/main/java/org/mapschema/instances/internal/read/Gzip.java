package org.mapschema.instances.internal.read;

import com.google.common.primitives.Bytes;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Unpacks gzip strictly. The JDK's reader takes a damaged second member for the end of the file.
 */
final class Gzip {
  private static final byte[] BGZF_END =
      HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");
  private static final int BGZF_HEADER = 16;

  private Gzip() {}

  /** The stream's content, whether it is packed or not. */
  static InputStream unpacked(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, 1 << 16);
    try {
      in.mark(2);
      boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return gzip ? members(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static InputStream members(InputStream in) throws IOException {
    return GzipCompressorInputStream.builder()
        .setInputStream(in)
        .setDecompressConcatenated(true)
        .get();
  }

  /** A bgzip file that is cut between two blocks is sound gzip, so only its end mark can tell. */
  static void requireEndMark(InputStream raw) throws IOException {
    byte[] tail = raw.readNBytes(BGZF_END.length);
    if (tail.length < BGZF_HEADER
        || !Arrays.equals(tail, 0, 4, BGZF_END, 0, 4)
        || !Arrays.equals(tail, 12, BGZF_HEADER, BGZF_END, 12, BGZF_HEADER)) {
      return;
    }
    for (byte[] more = raw.readNBytes(1 << 16); more.length > 0; more = raw.readNBytes(1 << 16)) {
      byte[] both = Bytes.concat(tail, more);
      tail = Arrays.copyOfRange(both, both.length - BGZF_END.length, both.length);
    }
    if (!Arrays.equals(tail, BGZF_END)) {
      throw new EOFException();
    }
  }
}
