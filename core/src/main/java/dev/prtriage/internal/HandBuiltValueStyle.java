package dev.prtriage.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.immutables.value.Value;

/** Like {@link ValueStyle}, for a value whose nested builder is written by hand. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.SOURCE)
@SuppressWarnings("exports")
@Value.Style(
    visibility = Value.Style.ImplementationVisibility.PACKAGE,
    overshadowImplementation = true,
    jdkOnly = true,
    builder = "new",
    typeInnerBuilder = "NoSuchType",
    allowedClasspathAnnotations = Override.class)
public @interface HandBuiltValueStyle {}
