package org.mapschema.heuristics.internal;

public final class Tune {
  public static double d(String k, double v) {
    return Double.parseDouble(System.getProperty(k, "" + v));
  }

  public static final double CV = d("CV", 0),
      TH = d("TH", 1e9),
      FZ = d("FZ", 2),
      FR = d("FR", 4),
      RS = d("RS", 1e9),
      BP = d("BP", 0.01),
      RATE = d("RATE", 1),
      POW = d("POW", 0.5),
      MEM = d("MEM", 100),
      B = d("B", 1),
      S0 = d("S0", 2),
      S1 = d("S1", 30),
      PC = d("PC", 0.3),
      PE = d("PE", 0.6),
      U0 = d("U0", 50000),
      U1 = d("U1", 200),
      GC = d("GC", 1.4),
      GR = d("GR", 1.1),
      CY = d("CY", 1),
      G0 = d("G0", 1.5),
      G1 = d("G1", 2),
      T0 = d("T0", 0.15),
      T1 = d("T1", 0.25),
      COOL = d("COOL", 0.6),
      ST = d("ST", 1),
      SP = d("SP", 0.5);
  public static final double A = d("A", 1000), C = d("C", 0), D = d("D", 1), SZ = d("SZ", 0);
  public static final int TRIALS = (int) d("TRIALS", 4), PIV = (int) d("PIV", 20);
  public static final int TEN = (int) d("TEN", 1),
      TENR = (int) d("TENR", 3),
      SAMPLE = (int) d("SAMPLE", 100);
}
