package fi.pykala.rulebook.lang;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A function of {@link Mechanics}. docs/rules.md lists them.
 *
 * @param name its name in formulas
 * @param takes the types of its arguments
 * @param method what works it out
 */
public record Solver(String name, List<Class<?>> takes, Method method) {
  /** Every function. */
  public static final List<Solver> ALL =
      ServiceLoader.load(Mechanics.class).stream()
          .flatMap(provider -> Stream.of(provider.type().getDeclaredMethods()))
          .filter(
              method ->
                  Modifier.isPublic(method.getModifiers())
                      && Modifier.isStatic(method.getModifiers()))
          .map(Solver::new)
          .sorted(Comparator.comparing(Solver::name))
          .toList();

  private Solver(Method method) {
    this(
        method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT),
        List.of(method.getParameterTypes()),
        method);
  }

  /** Whether a parameter or a result is a body, and not a number. */
  public static boolean isBody(Class<?> type) {
    return !type.isPrimitive() && type != OptionalDouble.class;
  }

  /** The type of its result. */
  public Class<?> gives() {
    return method.getReturnType();
  }

  /** A number as a parameter takes it, or null if it is missing and needed. */
  @Nullable Object argument(int index, double number) {
    Class<?> type = takes.get(index);
    if (type == OptionalDouble.class) {
      return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }
    if (Double.isNaN(number)) {
      return null;
    }
    if (type == double.class) {
      return number;
    }
    if (number != Math.rint(number)) {
      throw new ArithmeticException(name);
    }
    return (int) number - 1;
  }

  /** A Double or a body. Arguments that it has no answer for are an ArithmeticException. */
  Object apply(Object[] arguments) {
    try {
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      boolean isArguments =
          e instanceof IllegalArgumentException
              || e.getCause() instanceof ArithmeticException
              || e.getCause() instanceof IndexOutOfBoundsException;
      throw isArguments ? new ArithmeticException(name) : new IllegalStateException(e);
    }
  }
}
