package fi.pykala.rulebook.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record's component a key of a rule folder's YAML, spelt in snake case. The reader, the
 * JSON Schema and the reference in the docs all come from these. A key that is left out is empty,
 * false or NaN.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
  /** What it means, for whoever writes the file. */
  String value();

  /** Its spelling, where Java has taken that word. */
  String name() default "";

  boolean required() default false;

  /** Whether the component's own keys stand directly in this mapping. */
  boolean inline() default false;

  /** What its texts must name. */
  Sort names() default Sort.ANYTHING;

  /** What the keys of its mapping must name. */
  Sort keys() default Sort.ANYTHING;
}
