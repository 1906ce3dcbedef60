package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.addons.seal.JarCheck;
import dev.rosin.addons.seal.Rights;
import dev.rosin.io.Installation;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Each way out of a sealed bundle is seen. The bundles that try one are only read, and never run. */
class SealingTest {
    @TempDir
    Path folder;

    @Test
    void allBuiltInBundlesButTheSchedulerAreSealed() {
        assertThat(Installation.current().bundles().stream()
                        .filter(jar -> jar.getParent().endsWith("modules")))
                .hasSizeGreaterThan(15)
                .allSatisfy(jar -> {
                    if (jar.getFileName().toString().contains("scheduler")) {
                        assertThat(JarCheck.of(jar).waysOut())
                                .anyMatch(way -> way.contains("private package dev.rosin.plan"));
                    } else {
                        assertThat(JarCheck.of(jar).waysOut()).isEmpty();
                    }
                });
    }

    @Test
    void ordinaryJavaIsSealed() {
        assertThat(ways(plain().source("A", """
                class A {
                    enum E { ONE }
                    record R(int x) {}
                    static int parallel(int x) { assert x > 0; return x; }
                    Object run(E e, String s) {
                        switch (e) { case ONE: break; default: throw new IllegalStateException("no " + e); }
                        return java.util.stream.IntStream.range(0, 3).map(A::parallel).mapToObj(R::new).toList() + s;
                    }
                }"""))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new java.io.FileOutputStream("mark")                                   | java.io.FileOutputStream
            java.nio.file.Path.of("mark")                                          | java.nio.file.Path.of
            ((java.nio.file.Path) o).toFile()                                      | java.nio.file.Path.toFile
            new java.util.Formatter("mark")                                        | java.util.Formatter
            new java.net.Socket()                                                  | java.net.Socket
            new ProcessBuilder()                                                   | java.lang.ProcessBuilder
            Runtime.getRuntime()                                                   | java.lang.Runtime
            System.getenv()                                                        | java.lang.System.getenv
            System.out                                                             | java.lang.System.out
            (Runnable) () -> System.loadLibrary("none")                            | java.lang.System.loadLibrary
            (java.util.function.IntConsumer) System::exit                          | java.lang.System.exit
            Integer.getInteger("any")                                              | java.lang.Integer.getInteger
            new Thread()                                                           | java.lang.Thread
            new java.util.Timer()                                                  | java.util.Timer
            new java.util.concurrent.CompletableFuture<>()                         | CompletableFuture
            java.util.List.of().parallelStream()                                   | java.util.List.parallelStream
            java.util.stream.IntStream.of(1).parallel()                            | IntStream.parallel
            new java.util.ArrayList<>() {}.parallelStream()                        | parallelStream
            Class.forName("A")                                                     | java.lang.Class.forName
            o.getClass().getClassLoader()                                          | java.lang.Class.getClassLoader
            o.getClass().getDeclaredMethods()                                      | Class.getDeclaredMethods
            java.lang.invoke.MethodHandles.lookup()                                | MethodHandles
            java.util.ServiceLoader.load(Runnable.class)                           | java.util.ServiceLoader
            java.util.ResourceBundle.getBundle("A")                                | java.util.ResourceBundle
            new java.io.ObjectInputStream(null)                                    | ObjectInputStream
            java.nio.ByteBuffer.allocateDirect(1)                                  | allocateDirect
            java.util.Locale.getDefault()                                          | java.util.Locale.getDefault
            java.awt.Toolkit.class                                                 | java.awt.Toolkit
            FrameworkUtil.getBundle(A.class)                                       | org.osgi.framework.FrameworkUtil
            new ClassLoader() {}                                                   | extends java.lang.ClassLoader
            new Object() { native void call(); }                                   | native method call
            new Object() { protected void finalize() {} }                          | another thread calls
            ((I) o).parallelStream(); } interface I { Object parallelStream()      | com.acme.x.A$I.parallelStream
            """)
    void codeThatReachesFurtherIsSeen(String expression, String way) {
        assertThat(ways(plain().source(
                                "A",
                                "class A { Object run(Object o) throws Exception { return " + expression + "; } }")))
                .anyMatch(found -> found.contains(way));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bundle-Activator      | com.acme.x.A          | Bundle-Activator
            bundle-classpath      | .,inner.jar           | Bundle-ClassPath
            Bundle-NativeCode     | a.so;osname=Linux     | Bundle-NativeCode
            DynamicImport-Package | *                     | DynamicImport-Package
            Require-Bundle        | system.bundle         | Require-Bundle
            Multi-Release         | true                  | Multi-Release
            Import-Package        | org.osgi.framework    | imports the package org.osgi.framework
            Import-Package        | javax.script          | imports the package javax.script
            Import-Package        | dev.rosin.term        | private package dev.rosin.term
            Import-Package        | com.acme.li*          | imports the package com.acme.li*
            Export-Package        | sun.misc              | exports the package sun.misc
            Service-Component     | elsewhere/a.txt       | Service-Component
            """)
    void headersThatBringOtherCodeAreSeen(String header, String value, String way) {
        assertThat(ways(plain().header(header, value)))
                .singleElement()
                .asString()
                .contains(way);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <component><implementation class="java.util.logging.FileHandler"/></component> | class=java.util.logging
            <component activate="notifyAll"/>                                              | activate=notifyAll
            <component><reference name="any"/></component>                                 | the element reference
            <component><provide interface="java.lang.Runnable"/></component>               | interface=java.lang
            <!DOCTYPE component SYSTEM "mark.dtd"><component/>                             | a DOCTYPE
            """)
    void componentsThatCallOtherCodeAreSeen(String xml, String way) {
        assertThat(ways(plain().file("OSGI-INF/a.xml", xml.getBytes(StandardCharsets.UTF_8))))
                .anyMatch(found -> found.contains(way));
    }

    @Test
    void classesThatNoCompilerWritesAreSeen() {
        Handle exit = new Handle(Opcodes.H_INVOKESTATIC, "java/lang/System", "exit", "(I)V", false);
        Handle own = new Handle(Opcodes.H_INVOKESTATIC, "A", "run", "()V", false);
        Handle lambdas =
                new Handle(Opcodes.H_INVOKESTATIC, "java/lang/invoke/LambdaMetafactory", "metafactory", "()V", false);
        Consumer<MethodVisitor> loadsExit = code -> code.visitLdcInsn(exit);
        Map.of(
                        "java.lang.System.exit",
                        plain().file("A.class", assemble("A", loadsExit)),
                        "A uses java.lang.System",
                        plain().file("A.class/", assemble("A", loadsExit)),
                        "links code with A.run",
                        plain().file("A.class", assemble("A", code -> code.visitInvokeDynamicInsn("x", "()V", own))),
                        "another thread calls",
                        plain().file(
                                        "A.class",
                                        assemble(
                                                "A",
                                                code -> code.visitInvokeDynamicInsn(
                                                        "finalize",
                                                        "()Ljava/lang/Runnable;",
                                                        lambdas,
                                                        Type.getMethodType("()V"),
                                                        own))),
                        "computed constant",
                        plain().file(
                                        "A.class",
                                        assemble("A", code -> code.visitLdcInsn(new ConstantDynamic("x", "I", own)))),
                        "classes in the package java.io",
                        plain().file("java/io/File.class", assemble("java/io/File", code -> {})),
                        "calls itself A",
                        plain().file("META-INF/versions/17/A.class", assemble("A", code -> {})),
                        "cannot be read",
                        plain().file("A.class", new byte[] {1}))
                .forEach((way, craft) -> assertThat(ways(craft)).anyMatch(found -> found.contains(way)));
    }

    @Test
    void noPackageOfJavaCanBeTakenForAnAddOns() {
        String all = ModuleLayer.boot().modules().stream()
                .flatMap(module -> module.getPackages().stream().filter(module::isExported))
                .collect(Collectors.joining(","));
        assertThat(JarCheck.of(plain().header("Import-Package", all).jar(folder))
                        .imports())
                .isEmpty();
    }

    @Test
    void bundlesThatImportEachOtherLoadAndShareTheirRights() {
        Path draft = plain("b")
                .source("B", "public class B { public static double half() { return 0; } }")
                .header("Bundle-Version", "0.1.0")
                .jar(folder);
        Path a = plain("a")
                .header("Export-Package", "com.acme.a")
                .importing("com.acme.b", draft)
                .source("A", "public class A { public static double one() { return 1; } }")
                .type("acme.a", "c.write(OUT, Signal.of(com.acme.b.B.half()));")
                .jar(folder);
        Craft b = plain("b")
                .header("Export-Package", "com.acme.b")
                .importing("com.acme.a", a)
                .source("B", "public class B { public static double half() { return com.acme.a.A.one() / 2; } }");
        try (Computer here = new Computer(folder.resolve("home"))) {
            here.install(a, b.jar(folder));
            assertThat(here.output("acme.a")).isEqualTo(0.5f);
            assertThat(here.addOns.rights(List.of()).values()).hasSize(2).allMatch(Rights::isSealed);

            here.install(b.importing("dev.rosin.plan").jar(folder));
            assertThat(here.output("acme.a")).isEqualTo(0.5f);
            assertThat(here.warnings).singleElement().asString().contains("private package dev.rosin.plan");
            assertThat(here.addOns.rights(List.of()).get("com.acme.a").why())
                    .isEqualTo("it needs com.acme.b, which has full rights");
        }
    }

    private static byte[] assemble(String name, Consumer<MethodVisitor> code) {
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V17, 0, name, null, "java/lang/Object", null);
        code.accept(type.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null));
        return type.toByteArray();
    }

    private static Craft plain() {
        return plain("x");
    }

    private static Craft plain(String name) {
        return new Craft("com.acme." + name, "1.0.0").header("Import-Package", "dev.rosin.api");
    }

    private List<String> ways(Craft craft) {
        return JarCheck.of(craft.jar(folder)).waysOut();
    }
}
