package org.mapschema.cli.internal.options;

/** The names of the options that several commands have, each in a sense of its own. */
public final class Flags {
  public static final String ALGORITHM = "--algorithm";
  public static final String ALGORITHMS = "--algorithms";
  public static final String CAPACITIES = "--capacities";
  public static final String CAPACITY = "--capacity";
  public static final String CERTIFICATE = "--certificate";
  public static final String COUNT = "--count";
  public static final String FAMILY = "--family";
  public static final String FIGURE = "--figure";
  public static final String FLEET = "--fleet";
  public static final String GUARANTEE = "--guarantee";
  public static final String HTML = "--html";
  public static final String INPUTS = "--inputs";
  public static final String K = "--k";
  public static final String LATEX = "--latex";
  public static final String LIBRARY = "--library";
  public static final String OBJECTIVE = "--objective";
  public static final String OUT = "--out";
  public static final String SAVE = "--save";
  public static final String SEED = "--seed";
  public static final String TIME_LIMIT = "--time-limit";
  public static final String TO = "--to";
  public static final String TASKS = "--tasks";
  public static final String WORKERS = "--workers";
  public static final String WHERE = "--where";
  public static final String CAPACITY_SHORT = "-q";

  private Flags() {}
}
