package fi.pykala.engine.drools;

import fi.pykala.engine.Fact;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The classes of one rule set's facts. Properties are public fields, because Drools would take the
 * accessors of N and n for one; and they are no declared types, because those cannot be cached.
 */
final class FactTypes extends ClassLoader {
  static final String PACKAGE = "pykala";

  private final Map<String, byte[]> classes = new HashMap<>();

  /**
   * From a line for each type: its name, its parent's or a dash, and each property's type and name.
   */
  FactTypes(String shapes) {
    super(Fact.class.getClassLoader());
    shapes
        .lines()
        .map(line -> List.of(line.split(" ", -1)))
        .forEach(shape -> classes.put(pathOf(shape.get(0)), bytecode(shape)));
  }

  /** The class of a type. */
  Class<? extends Fact> of(String type) {
    try {
      return loadClass(PACKAGE + "." + type).asSubclass(Fact.class);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = classes.get(name.replace('.', '/'));
    if (code == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, code, 0, code.length);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    byte[] code = classes.get(name.replace(".class", ""));
    return code == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(code);
  }

  private static String pathOf(String type) {
    return PACKAGE + "/" + type;
  }

  private static byte[] bytecode(List<String> shape) {
    String parent =
        shape.get(1).equals("-") ? Fact.class.getName().replace('.', '/') : pathOf(shape.get(1));
    ClassWriter type = new ClassWriter(0);
    type.visit(
        Opcodes.V1_8,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        pathOf(shape.get(0)),
        null,
        parent,
        null);
    for (int i = 2; i < shape.size(); i += 2) {
      type.visitField(
              Opcodes.ACC_PUBLIC, shape.get(i + 1), "Ljava/lang/" + shape.get(i) + ";", null, null)
          .visitEnd();
    }
    MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitCode();
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(1, 1);
    constructor.visitEnd();
    type.visitEnd();
    return type.toByteArray();
  }
}
