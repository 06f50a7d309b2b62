package org.mapschema.verification.check;

import static org.mapschema.verification.check.InvalidCertificateException.require;

import java.io.IOException;

/** Reads a placement tree in either syntax. */
interface Rounds {
  int NONE = -1;

  /** The input of the node's next round, or {@link #NONE} if the node is done. */
  int nextInput() throws IOException, InvalidCertificateException;

  /** The round's next pattern, or {@link #NONE} if it has no more. */
  long nextPattern() throws IOException, InvalidCertificateException;

  /** Version 1: an object for each step. */
  record Objects(Steps steps, int inputs) implements Rounds {
    @Override
    public int nextInput() throws IOException, InvalidCertificateException {
      return (int) next("place", 0, inputs - 1L, "done");
    }

    @Override
    public long nextPattern() throws IOException, InvalidCertificateException {
      return next("in", 1, Long.MAX_VALUE, "more");
    }

    private long next(String key, long least, long most, String end)
        throws IOException, InvalidCertificateException {
      steps.next();
      if (!steps.has(key)) {
        steps.marker(end);
        return NONE;
      }
      steps.allow(key);
      return steps.number(key, least, most);
    }
  }

  /** Version 2: a capital for each round, a number in base 36 for each pattern, and a full stop. */
  record Letters(Steps steps, int inputs) implements Rounds {
    @Override
    public int nextInput() throws IOException, InvalidCertificateException {
      char letter = steps.peekLetter();
      steps.takeLetter();
      require(
          letter == '.' || ('A' <= letter && letter < 'A' + inputs),
          "expected an input's capital or a full stop");
      return letter == '.' ? NONE : letter - 'A';
    }

    @Override
    public long nextPattern() throws IOException, InvalidCertificateException {
      long pattern = NONE;
      for (char letter = steps.peekLetter();
          ('0' <= letter && letter <= '9') || ('a' <= letter && letter <= 'z');
          letter = steps.peekLetter()) {
        steps.takeLetter();
        pattern =
            Math.addExact(
                Math.multiplyExact(Math.max(0, pattern), Character.MAX_RADIX),
                Character.digit(letter, Character.MAX_RADIX));
      }
      return pattern;
    }
  }
}
