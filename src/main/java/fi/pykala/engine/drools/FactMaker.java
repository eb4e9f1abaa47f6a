package fi.pykala.engine.drools;

import fi.pykala.base.text.Numbers;
import fi.pykala.engine.Fact;
import fi.pykala.engine.Scope;
import fi.pykala.rulebook.bind.Names;
import fi.pykala.rulebook.lang.Expr;
import fi.pykala.rulebook.lang.PropertyNames;
import fi.pykala.rulebook.model.Part;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the fact of one part at one stage, with the properties that the stage's rules test. */
final class FactMaker {
  private final Part part;
  private final int stage;
  private final Constructor<? extends Fact> constructor;
  private final List<Property> properties = new ArrayList<>();

  private record Property(java.lang.reflect.Field field, Function<Scope, @Nullable Object> value) {}

  FactMaker(Part part, int stage, Class<? extends Fact> type, Set<String> tested, Names names) {
    this.part = part;
    this.stage = stage;
    try {
      constructor = type.getConstructor();
      constructor.setAccessible(true);
      for (String property : tested) {
        java.lang.reflect.Field field = type.getField(PropertyNames.of(property));
        field.setAccessible(true);
        properties.add(new Property(field, reader(property, names)));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Function<Scope, @Nullable Object> reader(String property, Names names) {
    if (property.startsWith(Declarations.OPEN)) {
      Expr.Symbol symbol =
          Expr.Symbol.of(part.symbolOf(property.substring(Declarations.OPEN.length())));
      return scope -> !scope.isSettled(symbol);
    }
    Names.Meaning meaning = names.meaning(part, property);
    if (meaning instanceof Names.Fixed fixed) {
      Object value = fixed.isNumber() ? (Object) Numbers.level(fixed.number()) : fixed.word();
      return scope -> value;
    }
    Expr.Symbol symbol = ((Names.Varying) meaning).symbol();
    Class<?> type = names.typeOf(meaning);
    // Missing is null and zero is never negative: Drools compares NaN and -0.0 differently once it
    // has compiled a condition.
    return scope -> {
      double number = scope.peek(symbol);
      if (Double.isNaN(number)) {
        return null;
      }
      return type == Double.class
          ? (Object) (Numbers.level(number) + 0.0)
          : type == String.class ? scope.text(symbol) : (Object) (number != 0);
    };
  }

  Fact make(Scope scope) {
    try {
      Fact fact = constructor.newInstance();
      fact.standFor(part, scope, stage);
      for (int i = 0; i < properties.size(); i++) {
        properties.get(i).field().set(fact, properties.get(i).value().apply(scope));
      }
      return fact;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  Part part() {
    return part;
  }
}
