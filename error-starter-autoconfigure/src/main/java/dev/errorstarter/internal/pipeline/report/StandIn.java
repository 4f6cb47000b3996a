package dev.errorstarter.internal.pipeline.report;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;

/**
 * Takes the place of an exception whose message must not be printed. Loggers and tracers take an
 * exception's type from {@code getClass().getName()}, and tools group by it, so a stand-in has the
 * class name of its original.
 *
 * <p>The original class cannot serve: its constructors may do anything, and it may compute its
 * message. So an empty subclass of this one is defined under that name, in a class loader of its
 * own. The JVM forbids that for {@code java.*}, whose own constructors are used.
 */
@SuppressWarnings("OverrideThrowableToString") // a coded error may have a name of its own
public class StandIn extends Exception {
  private static final long serialVersionUID = 1L;

  private static final ClassValue<List<Constructor<?>>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected List<Constructor<?>> computeValue(Class<?> type) {
          try {
            Class<?> named =
                type.getName().startsWith("java.") ? type : new Loader().define(type.getName());
            return Arrays.stream(named.getConstructors())
                .sorted(
                    Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .thenComparing(Constructor::toString))
                .toList();
          } catch (RuntimeException | Error cannotDefine) {
            // A native image cannot define classes.
            return List.of();
          }
        }
      };

  private String heading;

  protected StandIn(@Nullable String message) {
    super(message);
    heading = String.valueOf(message);
  }

  /** Returns a line of text for a stack trace, such as a note that something is left out. */
  static Throwable note(String text, @Nullable Throwable cause) {
    return new StandIn(text).initCause(cause);
  }

  /**
   * Returns an exception with the class name of {@code type}. Where there is no way to make one,
   * the heading becomes the message, so that the class is still named.
   *
   * @param heading the first line of its stack trace
   */
  static Throwable of(
      Class<?> type, String heading, @Nullable String message, @Nullable Throwable cause) {
    for (Constructor<?> constructor : CONSTRUCTORS.get(type)) {
      Throwable created = create(constructor, message, cause);
      if (created instanceof StandIn standIn) {
        standIn.heading = heading;
      }
      if (created != null) {
        return created;
      }
    }
    return note(heading, cause);
  }

  /** Returns null unless this constructor gives an exception with this message and this cause. */
  private static @Nullable Throwable create(
      Constructor<?> constructor, @Nullable String message, @Nullable Throwable cause) {
    Class<?>[] types = constructor.getParameterTypes();
    @Nullable Object[] arguments = new Object[types.length];
    int messageIndex = Arrays.asList(types).indexOf(String.class);
    for (int i = 0; i < types.length; i++) {
      if (CharSequence.class.isAssignableFrom(types[i])) {
        arguments[i] = i == messageIndex ? message : "";
      } else if (types[i] == int.class) {
        arguments[i] = 0;
      } else if (Throwable.class.isAssignableFrom(types[i])) {
        arguments[i] = cause;
      }
    }
    try {
      Throwable created = (Throwable) constructor.newInstance(arguments);
      if (cause != null && created.getCause() == null) {
        created.initCause(cause);
      }
      boolean hasMessage =
          message == null || (messageIndex >= 0 && created.toString().contains(message));
      return hasMessage && (cause == null || created.getCause() != null) ? created : null;
    } catch (ReflectiveOperationException | RuntimeException unsuitable) {
      return null;
    }
  }

  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }

  @Override
  public String toString() {
    return heading;
  }

  private static final class Loader extends ClassLoader {
    Loader() {
      super(StandIn.class.getClassLoader());
    }

    /** Defines {@code class Name extends StandIn}, with a constructor that takes the message. */
    Class<?> define(String name) {
      String parent = Type.getInternalName(StandIn.class);
      String signature = "(Ljava/lang/String;)V";
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name.replace('.', '/'), null, parent, null);
      MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", signature, null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitVarInsn(Opcodes.ALOAD, 1);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", signature, false);
      code.visitInsn(Opcodes.RETURN);
      code.visitMaxs(0, 0);
      byte[] bytes = writer.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
