package org.mapschema.instances.internal.read.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.io.ByteStreams;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;

/** The XML files inside a workbook, each read as a stream. */
final class Parts implements Closeable {
  private static final long MOST_BYTES = Math.min(256 << 20, HeapLimit.CHARACTERS.most());
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final ZipFile zip;

  /** Is shown the start of each element, and may read on to its end. */
  interface Visitor {
    void visit(XMLStreamReader element) throws XMLStreamException;
  }

  private Parts(ZipFile zip) {
    this.zip = zip;
  }

  /** Counts what really comes out, since the sizes that an archive states can be false. */
  static Parts of(TextSource source) throws IOException {
    byte[] packed = source.firstBytes((int) MOST_BYTES + 1);
    requireWithinLimit(packed.length);
    ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get();
    long bytes = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      try (InputStream in = zip.getInputStream(entry)) {
        bytes += ByteStreams.exhaust(ByteStreams.limit(in, MOST_BYTES + 1));
      }
      requireWithinLimit(bytes);
    }
    return new Parts(zip);
  }

  private static void requireWithinLimit(long bytes) {
    if (bytes > MOST_BYTES) {
      throw new InputException(
          "it is beyond the limit of "
              + (MOST_BYTES >> 20)
              + " MiB for a workbook, unpacked; save the sheet as CSV");
    }
  }

  boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  void read(String part, Visitor visitor) throws IOException, XMLStreamException {
    if (!has(part)) {
      throw new NoSuchFileException(part);
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD, these would count only the likes of &amp;.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    // The parser's own decoder prints its complaints.
    try (Reader text =
        new BufferedReader(
            new InputStreamReader(zip.getInputStream(zip.getEntry(part)), UTF_8.newDecoder()))) {
      TextSource.skipByteOrderMark(text);
      for (XMLStreamReader xml = factory.createXMLStreamReader(text); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
    }
  }

  /** Empty if the element lacks it. */
  static String attribute(XMLStreamReader element, String name) {
    return Strings.nullToEmpty(element.getAttributeValue(null, name));
  }

  static boolean isSet(XMLStreamReader element, String name) {
    String value = attribute(element, name);
    return value.equals("1") || value.equals("true");
  }

  /** Reads to the element's end: its own text, or that of its runs, without phonetic guides. */
  static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean inText = !xml.getLocalName().equals("si") && !xml.getLocalName().equals("is");
    boolean inGuide = false;
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isStartElement() || xml.isEndElement()) {
        depth += xml.isStartElement() ? 1 : -1;
        inGuide ^= xml.getLocalName().equals("rPh");
        inText = xml.isStartElement() && xml.getLocalName().equals("t") && !inGuide;
      } else if (inText && xml.isCharacters()) {
        if (text.length() + xml.getTextLength() > Line.MAX_LENGTH) {
          throw new InputException(
              "a cell is longer than the limit of " + Line.MAX_LENGTH + " characters");
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return unescaped(text.toString());
  }

  static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
