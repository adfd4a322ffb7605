package io.regimewatch.system;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;

/** The product's compiled classes, read once for all the tests of its structure. */
public final class ProductClasses {
    public static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .withImportOption(location -> !location.contains("/templates/"))
            .importPackages("io.regimewatch");

    private ProductClasses() {}

    /** Whether a type is ours and carries no promise. */
    public static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("io\\.regimewatch\\..*\\binternal\\b.*");
    }

    /** Whether code in another package can name a type. */
    public static boolean isVisible(JavaClass type) {
        return (type.getModifiers().contains(JavaModifier.PUBLIC)
                        || type.getModifiers().contains(JavaModifier.PROTECTED))
                && type.getEnclosingClass().map(ProductClasses::isVisible).orElse(true);
    }
}
