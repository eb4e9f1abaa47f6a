package fi.pykala.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The options and parameters of one command, each with the key of its help and what takes its
 * value. They are declared in code, because reading picocli's annotations is a tenth of a short
 * run.
 */
final class Options {
  private final Action action;
  private final CommandSpec command;
  private final List<Runnable> takers = new ArrayList<>();
  private int position;

  Options(String name, Action action) {
    this.action = action;
    command = CommandSpec.wrapWithoutInspection(this).name(name);
    action.declare(this);
  }

  CommandSpec command() {
    return command;
  }

  /** The action, with the values that were typed. */
  Action filled() {
    takers.forEach(Runnable::run);
    return action;
  }

  /** An option that is on or off. */
  void flag(String name, String help, Consumer<Boolean> taker) {
    add(
        OptionSpec.builder(name)
            .descriptionKey(help)
            .type(boolean.class)
            .initialValue(false)
            .build(),
        taker);
  }

  /** An option with one value. Its names are separated by spaces. */
  <T> void one(String names, String label, String help, Class<T> type, Consumer<T> taker) {
    add(
        OptionSpec.builder(names.split(" ", -1))
            .paramLabel(label)
            .descriptionKey(help)
            .type(type)
            .build(),
        taker);
  }

  /** An option that may be repeated. */
  <T> void many(String name, String label, String help, Class<T> type, List<T> values) {
    this.<List<T>>add(
        OptionSpec.builder(name)
            .paramLabel(label)
            .descriptionKey(help)
            .type(List.class)
            .auxiliaryTypes(type)
            .build(),
        values::addAll);
  }

  /** The next parameter, whose arity is 1 or 0..1. */
  <T> void parameter(String label, String arity, String help, Class<T> type, Consumer<T> taker) {
    add(
        positional(label, arity, help).index(Integer.toString(position++)).type(type).build(),
        taker);
  }

  /** All the parameters that are left. */
  <T> void parameters(String label, String arity, String help, Class<T> type, List<T> values) {
    this.<List<T>>add(
        positional(label, arity, help)
            .index(position + "..*")
            .type(List.class)
            .auxiliaryTypes(type)
            .build(),
        values::addAll);
  }

  private static PositionalParamSpec.Builder positional(String label, String arity, String help) {
    return PositionalParamSpec.builder()
        .paramLabel(label)
        .arity(arity)
        .required(arity.startsWith("1"))
        .descriptionKey(help);
  }

  private <T> void add(ArgSpec argument, Consumer<T> taker) {
    command.add(argument);
    takers.add(() -> Optional.ofNullable(argument.<T>getValue()).ifPresent(taker));
  }
}
