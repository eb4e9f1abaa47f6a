/**
 * The separate calculations behind the rule tests' expected values. They are model-written from the
 * same readings as the rules, and share no code with them or with the product's mechanics. So they
 * can show a slip in a rule, but not that a reading is wrong.
 */
package fi.pykala.separate;
