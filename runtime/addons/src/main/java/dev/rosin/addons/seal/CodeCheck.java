package dev.rosin.addons.seal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Finds all that a jar's classes use beyond each other, the API, imported packages and the {@link AllowList}. */
final class CodeCheck {
    /** What javac links lambdas, joined strings, records and switches with. */
    private static final Set<String> BOOTSTRAPS = Set.of(
            "java/lang/invoke/LambdaMetafactory.metafactory",
            "java/lang/invoke/StringConcatFactory.makeConcatWithConstants",
            "java/lang/runtime/ObjectMethods.bootstrap",
            "java/lang/runtime/SwitchBootstraps.typeSwitch",
            "java/lang/runtime/SwitchBootstraps.enumSwitch");

    private final Set<String> own;
    private final Set<String> imported;
    private final Consumer<String> found;

    /** The methods that the jar's own classes have code for. */
    private final Set<String> written = new HashSet<>();

    /** The calls of methods with a forbidden name, each with what to say unless it is one of {@link #written}. */
    private final Map<String, String> doubtful = new LinkedHashMap<>();

    /**
     * @param own the jar's classes, with slashes
     * @param imported the packages that come from the API or from other add-ons, with dots
     * @param found hears of each way out
     */
    CodeCheck(Set<String> own, Set<String> imported, Consumer<String> found) {
        this.own = own;
        this.imported = imported;
        this.found = found;
    }

    static String packageOf(String type) {
        return type.substring(0, Math.max(0, type.lastIndexOf('/'))).replace('/', '.');
    }

    void read(String name, byte[] code) {
        try {
            new ClassReader(code).accept(new OneClass(name), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        } catch (RuntimeException e) {
            found.accept("its class " + name.replace('/', '.') + " cannot be read");
        }
    }

    /** Call it when all classes are read. */
    void finish() {
        doubtful.keySet().removeAll(written);
        doubtful.values().forEach(found);
    }

    private boolean isChecked(String type) {
        return own.contains(type) || imported.contains(packageOf(type));
    }

    private final class OneClass extends ClassVisitor {
        private final String name;
        private boolean isInterface;

        OneClass(String name) {
            super(Opcodes.ASM9);
            this.name = name;
        }

        @Override
        public void visit(
                int version, int access, String stated, String signature, String parent, String[] interfaces) {
            isInterface = (access & Opcodes.ACC_INTERFACE) != 0;
            if (!stated.equals(name)) {
                found.accept(saying("calls itself", stated));
            }
            extend(parent);
            Stream.of(interfaces).forEach(this::extend);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String method, String descriptor, String signature, String[] thrown) {
            if ((access & Opcodes.ACC_NATIVE) != 0) {
                found.accept(saying("has the native method", method));
            }
            declare(method + descriptor);
            // An imported class of the same name would take this one's place.
            if (!isInterface && (access & Opcodes.ACC_ABSTRACT) == 0 && !imported.contains(packageOf(name))) {
                written.add(name + "." + method + descriptor);
            }
            return new OneMethod();
        }

        private void declare(String method) {
            if (method.equals("finalize()V")) {
                found.accept(saying("has a method that another thread calls,", "finalize"));
            }
        }

        private void extend(String type) {
            if (!isChecked(type) && !AllowList.JAVA.hasWhole(type)) {
                found.accept(saying("extends", type));
            }
        }

        private void use(Type type) {
            Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
            if (element.getSort() == Type.OBJECT
                    && !isChecked(element.getInternalName())
                    && !AllowList.JAVA.has(element.getInternalName())) {
                found.accept(saying("uses", element.getInternalName()));
            }
        }

        private void use(String type, String member, String descriptor) {
            String owner = type.startsWith("[") ? "java/lang/Object" : type;
            if (!isChecked(owner) && !AllowList.JAVA.has(owner, member)) {
                found.accept(saying("uses", AllowList.JAVA.has(owner) ? owner + "." + member : owner));
            } else if (descriptor.startsWith("(") && AllowList.JAVA.neverAllows(member)) {
                doubtful.put(owner + "." + member + descriptor, saying("uses", owner + "." + member));
            }
        }

        private void load(Object constant) {
            if (constant instanceof Handle handle) {
                use(handle.getOwner(), handle.getName(), handle.getDesc());
            } else if (constant instanceof Type type) {
                use(type);
            } else if (constant instanceof ConstantDynamic computed) {
                found.accept(saying("has the computed constant", computed.getName()));
            }
        }

        private String saying(String verb, String what) {
            return ("its class " + name + " " + verb + " " + what).replace('/', '.');
        }

        private final class OneMethod extends MethodVisitor {
            OneMethod() {
                super(Opcodes.ASM9);
            }

            @Override
            public void visitTypeInsn(int opcode, String type) {
                use(Type.getObjectType(type));
            }

            @Override
            public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
                use(owner, field, descriptor);
            }

            @Override
            public void visitMethodInsn(
                    int opcode, String owner, String method, String descriptor, boolean onInterface) {
                use(owner, method, descriptor);
            }

            @Override
            public void visitLdcInsn(Object constant) {
                load(constant);
            }

            @Override
            public void visitInvokeDynamicInsn(String method, String descriptor, Handle linker, Object... constants) {
                if (!BOOTSTRAPS.contains(linker.getOwner() + "." + linker.getName())) {
                    found.accept(saying("links code with", linker.getOwner() + "." + linker.getName()));
                } else if (linker.getName().equals("metafactory")) {
                    extend(Type.getReturnType(descriptor).getInternalName());
                    declare(method + constants[0]);
                }
                Stream.of(constants).forEach(OneClass.this::load);
            }
        }
    }
}
