package fi.pykala.engine.drools;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.pykala.base.text.Place;
import fi.pykala.base.text.Problems;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.drools.base.definitions.InternalKnowledgePackage;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.decisiontable.InputType;
import org.drools.decisiontable.SpreadsheetCompiler;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.mvel.MVELDialectRuntimeData;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderConfiguration;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.builder.conf.PropertySpecificOption;
import org.kie.internal.conf.AlphaThresholdOption;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import org.kie.internal.io.ResourceFactory;

/** Has Drools compile a rule set, and traces its errors back to our files. */
final class RuleCompiler {
  /**
   * Evaluations after which Drools turns a condition into bytecode. A short run never gets there.
   */
  private static final int BUSY = 300;

  private RuleCompiler() {}

  static Compiled compile(DroolsSource source) {
    return compile(source, packages -> {});
  }

  /** Compiles, and shows the packages to a keeper before a rule base takes them over. */
  static Compiled compile(DroolsSource source, Consumer<List<KiePackage>> keeper) {
    FactTypes types = new FactTypes(source.shapes());
    KnowledgeBuilderConfiguration configuration =
        KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(types);
    // No fact is ever modified, so Drools need not work out which properties each rule watches.
    configuration.setOption(PropertySpecificOption.DISABLED);
    KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(configuration);
    add(builder, source.drl(), source::placeOf);
    source.tables().forEach((file, csv) -> add(builder, drlOf(csv), line -> Place.of(file)));
    List<KiePackage> packages = new ArrayList<>(builder.getKnowledgePackages());
    packages.forEach(RuleCompiler::dropImports);
    keeper.accept(packages);
    return assemble(types, packages);
  }

  // MVEL would try each property of each condition as a class of these packages, in every jar.
  private static void dropImports(KiePackage compiled) {
    if (((InternalKnowledgePackage) compiled).getDialectRuntimeRegistry().getDialectData("mvel")
        instanceof MVELDialectRuntimeData data) {
      data.getParserConfiguration().getPackageImports().clear();
    }
  }

  /** The rules that Drools makes of a table. */
  static String drlOf(String csv) {
    return new SpreadsheetCompiler()
        .compile(new ByteArrayInputStream(csv.getBytes(UTF_8)), InputType.CSV);
  }

  private static void add(KnowledgeBuilder builder, String drl, IntFunction<Place> places) {
    builder.add(
        ResourceFactory.newInputStreamResource(
            new ByteArrayInputStream(drl.getBytes(UTF_8)), "UTF-8"),
        ResourceType.DRL);
    Problems problems = new Problems();
    for (KnowledgeBuilderError error : builder.getErrors()) {
      int line = error.getLines().length == 0 ? 0 : error.getLines()[0];
      // Drools adds lines that only repeat the first error, with no place.
      if (line > 0 || problems.count() == 0) {
        problems.add(places.apply(line), "drools.error", brief(error.getMessage()));
      }
    }
    problems.refuseIfAny();
  }

  /** A message of Drools or MVEL, without positions in text that the user never saw. */
  static String brief(@Nullable String message) {
    return String.valueOf(message)
        .replaceAll("(?s)\\[Near :.*", "")
        .replaceAll(
            "\\[ERR \\d+] Line \\d+:\\d+ |stage == \\d+, |fi\\.pykala\\.engine\\.|java\\.lang\\.",
            "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** The rule base of compiled packages. */
  static Compiled assemble(FactTypes types, List<KiePackage> packages) {
    KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration(null, types);
    configuration.setOption(ConstraintJittingThresholdOption.get(BUSY));
    // Index the facts by stage, even when there are only two.
    configuration.setOption(AlphaThresholdOption.get(2));
    InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(configuration);
    base.addPackages(packages);
    return new Compiled(types, base);
  }
}
