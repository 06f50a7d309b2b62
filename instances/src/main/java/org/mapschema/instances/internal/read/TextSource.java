package org.mapschema.instances.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.FileErrors;

/**
 * A file or a stream as text that can be read more than once, whatever its packing and encoding.
 */
public final class TextSource {
  /** The most bytes that are decoded, after unpacking. FASTA files are exempt. */
  private static final long MAX_BYTES = 4L << 30;

  private final String name;
  private final Opener opener;
  private @Nullable Charset charset;

  private interface Opener {
    InputStream open() throws IOException;
  }

  /** Consumes the text. */
  public interface Body<T> {
    T read(BufferedReader reader) throws IOException;
  }

  private TextSource(String name, Opener opener) {
    this.name = name;
    this.opener = opener;
  }

  /** A file; {@code -} is standard input. */
  public static TextSource of(Path path) {
    if (path.toString().equals("-")) {
      return of("standard input", System.in);
    }
    if (Files.isRegularFile(path)) {
      return new TextSource(path.toString(), () -> Files.newInputStream(path));
    }
    try (InputStream in = Files.newInputStream(path)) {
      return of(path.toString(), in);
    } catch (IOException e) {
      throw unreadable(path.toString(), e);
    }
  }

  /** A stream that has been saved in this file. */
  public static TextSource of(String name, Path saved) {
    return new TextSource(name, () -> Files.newInputStream(saved));
  }

  /** A stream, which is held in memory. */
  public static TextSource of(String name, InputStream in) {
    int most = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);
    try {
      byte[] bytes = in.readNBytes(most);
      if (in.read() >= 0) {
        throw new InputException(
            name
                + " is longer than the limit of "
                + (most >> 20)
                + " MiB for a stream; save it as a file");
      }
      return new TextSource(name, () -> new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Text that is already decoded. */
  public static TextSource of(String name, String text) {
    return new TextSource(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  public String name() {
    return name;
  }

  /** The name in lower case without {@code .gz}, for a look at its extension. */
  public String plainName() {
    return name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }

  /** A warning if the text is not Unicode, since its code page is then a guess. */
  public Optional<String> encodingNotice() {
    if (isZip()) {
      return Optional.empty();
    }
    return read(reader -> Optional.ofNullable(charset))
        .filter(found -> found.name().startsWith("windows"))
        .map(
            found ->
                name
                    + " is not UTF-8 and was read as Windows-1252; if names look wrong, save it as"
                    + " UTF-8");
  }

  /** The first character that is not white space, or -1. */
  public int firstCharacter() {
    return start().isEmpty() ? -1 : start().charAt(0);
  }

  /** Up to 200 characters, from the first that is not white space. */
  public String start() {
    return read(
        reader -> {
          StringBuilder start = new StringBuilder();
          for (int c = reader.read(), seen = 0;
              c >= 0 && start.length() < 200 && seen < 1 << 20;
              c = reader.read(), seen++) {
            if (!start.isEmpty() || !Character.isWhitespace(c)) {
              start.append((char) c);
            }
          }
          return start.toString();
        });
  }

  /** Whether it is a zip archive, as a workbook is. */
  public boolean isZip() {
    return HexFormat.of().formatHex(firstBytes(4)).equals("504b0304");
  }

  /** At most so many bytes, after gzip is undone. */
  public byte[] firstBytes(int count) {
    try (InputStream in = bytes()) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads the text from its start. */
  public <T> T read(Body<T> body) {
    try {
      if (charset == null) {
        charset = detectCharset();
      }
      try (BufferedReader reader =
          new BufferedReader(new InputStreamReader(bytes(), charset.newDecoder()))) {
        skipByteOrderMark(reader);
        return body.read(reader);
      }
    } catch (CharacterCodingException e) {
      throw new InputException(name + " is not valid " + charset + " text; save it as UTF-8", e);
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw unreadable(name, requireNonNull(e.getCause()));
    }
  }

  public static void skipByteOrderMark(Reader reader) throws IOException {
    reader.mark(1);
    if (reader.read() != 0xfeff) {
      reader.reset();
    }
  }

  /** Parses the text as one JSON document. */
  public <T> T readJson(JsonReader.Parse<T> parse) {
    return read(reader -> JsonReader.read(reader, name, parse));
  }

  private InputStream bytes() throws IOException {
    return Gzip.unpacked(opener.open());
  }

  private Charset detectCharset() throws IOException {
    byte[] head = firstBytes(4);
    String mark = HexFormat.of().formatHex(head);
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (mark.startsWith("fffe") || (head.length > 1 && head[0] != 0 && head[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark.startsWith("feff") || (head.length > 1 && head[0] == 0 && head[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (mark.matches("504b0304|d0cf11e0|0000.*|425a683.|fd377a58|28b52ffd|50415231")) {
      throw new InputException(
          name + " is not a text file; save a table as CSV or .xlsx, and unpack an archive");
    }
    return mark.startsWith("efbbbf") || startsAsUtf8() ? UTF_8 : Charset.forName("windows-1252");
  }

  /** Judges by the first 64 Mi characters. A later flaw is reported when it is reached. */
  private boolean startsAsUtf8() throws IOException {
    try (Reader reader = new InputStreamReader(bytes(), UTF_8.newDecoder())) {
      reader.skip(64L << 20);
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /**
   * Refuses text with too many lines, too long a line or binary data, in constant memory, and
   * returns the number of lines.
   */
  public long requireLimits(long maxLines, int maxLineLength) {
    return requireLimits(maxLines, maxLineLength, MAX_BYTES);
  }

  /** The same with another limit on the characters, for text that is not kept. */
  public long requireLimits(long maxLines, int maxLineLength, long maxLength) {
    return read(
        reader -> {
          char[] buffer = new char[1 << 13];
          long line = 1;
          long total = 0;
          int length = 0;
          char previous = 0;
          for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; i++) {
              char c = buffer[i];
              line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
              length = c == '\r' || c == '\n' ? 0 : length + 1;
              previous = c;
              if (c == 0 || length > maxLineLength) {
                throw error(
                    line,
                    c == 0
                        ? "this is binary data, not text"
                        : "the line is longer than the limit of " + maxLineLength + " characters");
              }
            }
            total += count;
            if (line > maxLines + 1 || total > maxLength) {
              throw new InputException(
                  name
                      + " is beyond the limit of "
                      + (total > maxLength ? (maxLength >> 30) + " GiB" : maxLines + " lines"));
            }
          }
          return line;
        });
  }

  /** A message about one line. */
  public InputException error(long line, @Nullable String message) {
    return new InputException(name + ", line " + line + ": " + message);
  }

  private static InputException unreadable(String name, IOException e) {
    return new InputException(
        "cannot read "
            + name
            + ": "
            + (e instanceof EOFException ? "the gzip data is cut short" : FileErrors.reason(e)),
        e);
  }

  /** Parses only as much of the start as {@code parse} reads. */
  <T> T peekJson(JsonReader.Parse<T> parse) {
    return read(reader -> JsonReader.peek(reader, name(), parse));
  }
}
