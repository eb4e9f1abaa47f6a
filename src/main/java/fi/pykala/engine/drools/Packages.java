package fi.pykala.engine.drools;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import org.drools.base.base.ValueResolver;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.base.rule.consequence.Consequence;
import org.drools.core.rule.consequence.KnowledgeHelper;
import org.drools.mvel.MVELDialectRuntimeData;
import org.drools.mvel.expr.MVELCompileable;
import org.drools.mvel.expr.MVELConsequence;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.Resource;

/**
 * Compiled packages as bytes. They leave out their source and their MVEL consequences, which Drools
 * has accepted and would only compile again at every start.
 */
final class Packages {
  private Packages() {}

  /** Stands for a consequence that was left out. {@link Firing} makes its calls. */
  static final class Unwritten
      implements Consequence<KnowledgeHelper>, MVELCompileable, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public String getName() {
      return RuleImpl.DEFAULT_CONSEQUENCE_NAME;
    }

    @Override
    public void evaluate(KnowledgeHelper helper, ValueResolver resolver) {
      throw new IllegalStateException("A cached rule was not wired: " + helper.getRule().getName());
    }

    @Override
    public void compile(MVELDialectRuntimeData data) {}

    @Override
    public void compile(MVELDialectRuntimeData data, RuleImpl rule) {}
  }

  private static final class Trimming extends DroolsObjectOutputStream {
    private final Unwritten unwritten = new Unwritten();

    Trimming(OutputStream out) throws IOException {
      super(out);
      enableReplaceObject(true);
    }

    @Override
    protected @Nullable Object replaceObject(Object object) {
      if (object instanceof String text) {
        // An equal string is then written as a reference.
        return text.intern();
      }
      return object instanceof MVELConsequence
          ? unwritten
          : object instanceof Resource ? null : object;
    }
  }

  static void write(List<KiePackage> packages, OutputStream bytes) throws IOException {
    try (Trimming out = new Trimming(bytes)) {
      out.writeObject(packages.toArray(KiePackage[]::new));
    }
  }

  static List<KiePackage> read(InputStream bytes, FactTypes types)
      throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new DroolsObjectInputStream(bytes, types)) {
      return List.of((KiePackage[]) in.readObject());
    }
  }
}
