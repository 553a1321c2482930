package dev.bridgecable.model;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a record's component, or a method that derives one, as a quantity. Its JSON key, its column and its unit in every writer follow from this. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface In {
    /** In place of a number of decimals: those that are usual for the dimension. */
    int USUAL = Integer.MIN_VALUE;

    /** Returns the dimension of the number, or of each in a list. */
    Dimension value();

    /** Returns the decimals shown to a reader; if negative, that many significant digits. */
    int decimals() default USUAL;

    /** Returns the key, where that is not the component's name in snake case. */
    String key() default "";
}
