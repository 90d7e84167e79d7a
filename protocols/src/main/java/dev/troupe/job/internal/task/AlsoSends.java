package dev.troupe.job.internal.task;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the classes that a {@link Task} sends behind an interface that is not sealed, where its
 * declared types do not reveal them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AlsoSends {
  Class<?>[] value();
}
