package org.npairs.memory.region;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Calls JDK methods that cannot be compiled against for Java 17. */
public final class Reflection {
    private Reflection() {}

    public static Class<?> type(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw unsupported(e);
        }
    }

    public static Method method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return owner.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw unsupported(e);
        }
    }

    public static Object constant(Class<?> owner, String name) {
        try {
            return owner.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw unsupported(e);
        }
    }

    /** Invokes a method. Unchecked failures pass through; a checked one becomes the cause of an unchecked one. */
    public static Object call(Method method, @Nullable Object receiver, Object... arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw unsupported(e);
        }
    }

    public static UnsupportedOperationException unsupported(ReflectiveOperationException cause) {
        return new UnsupportedOperationException(
                "This JVM offers no native memory that npairs knows; use an OpenJDK build of Java 17 to 25", cause);
    }
}
