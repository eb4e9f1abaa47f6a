package fi.pykala.engine.drools;

import fi.pykala.base.files.CacheFolder;
import fi.pykala.base.files.Digest;
import fi.pykala.engine.Layout;
import fi.pykala.rulebook.RuleSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.kie.api.definition.KiePackage;

/**
 * Keeps compiled rules in a cache folder. A file starts with the shapes of the facts that its rules
 * need.
 */
public final class RuleCache {
  /** Not the ending of 0.1.0's files, so that in a shared cache neither guesses the other's. */
  private static final String ENDING = ".packages";

  private static final String LINK = ".link";
  private static final AtomicReference<CompletableFuture<Map<Path, Compiled>>> GUESSED =
      new AtomicReference<>(CompletableFuture.completedFuture(Map.of()));

  private final CacheFolder cache;

  public RuleCache(CacheFolder cache) {
    this.cache = cache;
  }

  /**
   * Starts loading the rules that were used last. They are taken only if they turn out to be the
   * ones needed.
   */
  public void guess() {
    GUESSED.set(
        CompletableFuture.supplyAsync(
            () -> {
              Map<Path, Compiled> guessed = new HashMap<>();
              cache.newestFirst(ENDING).stream()
                  .findFirst()
                  .ifPresent(
                      file ->
                          read(file)
                              .ifPresent(
                                  rules -> guessed.put(cache.folder().resolve(file), rules)));
              return guessed;
            }));
  }

  /**
   * The compiled rules of a set, from the cache or into it. They are kept under a hash of their
   * source, which outlasts an edit of another guide, and a link from the set's key spares writing
   * that source.
   */
  Compiled rules(Layout layout) {
    RuleSet set = layout.rules();
    String tools = DroolsSource.tools();
    String link = Digest.of(List.of((set.key() + tools).getBytes(StandardCharsets.UTF_8))) + LINK;
    Optional<Compiled> linked =
        cache.read(link).flatMap(file -> kept(new String(file, StandardCharsets.UTF_8)));
    if (linked.isPresent()) {
      return linked.get();
    }
    DroolsSource source = new DroolsSource(layout);
    String file = set.guide().id() + "-" + set.kind().id() + "-" + source.key(tools) + ENDING;
    Compiled compiled =
        kept(file)
            .orElseGet(
                () ->
                    RuleCompiler.compile(
                        source, packages -> write(file, source.shapes(), packages)));
    cache.write(link, file.getBytes(StandardCharsets.UTF_8));
    return compiled;
  }

  private Optional<Compiled> kept(String file) {
    Optional<Compiled> known =
        Optional.ofNullable(
                GUESSED
                    .getAndSet(CompletableFuture.completedFuture(Map.of()))
                    .join()
                    .get(cache.folder().resolve(file)))
            .or(() -> read(file));
    known.ifPresent(unused -> cache.touch(file));
    return known;
  }

  private Optional<Compiled> read(String file) {
    try (DataInputStream content =
        new DataInputStream(new ByteArrayInputStream(cache.read(file).orElse(new byte[0])))) {
      FactTypes types =
          new FactTypes(new String(content.readNBytes(content.readInt()), StandardCharsets.UTF_8));
      return Optional.of(RuleCompiler.assemble(types, Packages.read(content, types)));
    } catch (IOException
        | ClassNotFoundException
        | RuntimeException
        | LinkageError missingOrForeign) {
      return Optional.empty();
    }
  }

  private void write(String file, String shapes, List<KiePackage> packages) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream content = new DataOutputStream(bytes)) {
      byte[] head = shapes.getBytes(StandardCharsets.UTF_8);
      content.writeInt(head.length);
      content.write(head);
      Packages.write(packages, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    cache.write(file, bytes.toByteArray());
  }
}
