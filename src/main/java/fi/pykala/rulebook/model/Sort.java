package fi.pykala.rulebook.model;

/** What a name in a rule folder's YAML can stand for. */
public enum Sort {
  ANYTHING,
  GUIDE,
  KIND,
  /** A clause of the same guide. */
  CLAUSE,
  /** A reading of the guide, or of one that it uses. */
  READING,
  /** A reading or an erratum of the same guide. */
  REMARK,
  /** A table of any guide, as guide/table. */
  TABLE,
  /** A file among the guide's tests, without its ending. */
  TEST,
  /** A note in some messages.yaml. */
  NOTE,
  DRAWING,
  /** The path of an input in a case file, where * stands for each item of a list. */
  INPUT,
  /** The same, or the path of an input of a load case after "loads.". */
  PATH,
  /** A law of rules probe. */
  LAW,
  /** The last key of some input's path. */
  KEY,
  /** A key of a load case. */
  LOAD,
  /** Another part of the kind, such as "Axis L". A single word is no name. */
  PART,
  /** An input's symbol, or one that a rule derives. It is known once the rules have been read. */
  SYMBOL
}
