package fi.pykala.authoring.probe;

import fi.pykala.base.text.Text;
import fi.pykala.base.trees.Node;
import java.util.List;

/**
 * A place where a rule folder breaks one of its laws.
 *
 * @param subject the guide and the kind
 * @param law the law's name
 * @param at the step, check or input at which it is broken
 * @param lines what is wrong, and then what shows it
 * @param details the details that show it, as an ordinary check has confirmed
 */
public record Breach(String subject, String law, String at, List<Text> lines, List<Node> details) {}
