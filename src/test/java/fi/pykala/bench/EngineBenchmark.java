package fi.pykala.bench;

import fi.pykala.base.files.Source;
import fi.pykala.base.text.Problems;
import fi.pykala.design.Checker;
import fi.pykala.input.DetailCase;
import fi.pykala.rulebook.Bundled;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Load cases a second on one thread, from details that are already read. */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx512m", "-XX:+UseParallelGC"})
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@OperationsPerInvocation(EngineBenchmark.DETAILS * EngineBenchmark.LOADS)
public class EngineBenchmark {
  static final int DETAILS = 200;
  static final int LOADS = 100;
  private final Checker checker = new Checker(Bundled.rules());
  private final PlainJkl plain = new PlainJkl(checker.book());
  private final Map<String, List<DetailCase>> details = new HashMap<>();

  @Setup
  public void read() {
    for (String family : List.of("JKL", "SBKL", "EC2")) {
      details.put(
          family,
          checker
              .read(
                  List.of(Source.of("case.yaml", Building.details(family, DETAILS))),
                  List.of(Source.of("loads.csv", Building.loads(family, DETAILS, LOADS))),
                  new Problems())
              .project()
              .details());
    }
  }

  @Benchmark
  public Object jklInPlainJava() {
    return details.get("JKL").stream().map(plain::check).toList();
  }

  @Benchmark
  public Object jkl() {
    return drools("JKL");
  }

  @Benchmark
  public Object sbkl() {
    return drools("SBKL");
  }

  @Benchmark
  public Object anchorage() {
    return drools("EC2");
  }

  private Object drools(String family) {
    return checker.runner().check(details.get(family), 1, done -> {}, new Problems());
  }
}
