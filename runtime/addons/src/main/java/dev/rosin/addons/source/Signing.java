package dev.rosin.addons.source;

import dev.rosin.host.Digests;
import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.io.SharedFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;

/** A publisher's Ed25519 keys. They and signatures are text, in Base64. */
public final class Signing {
    private static final String ALGORITHM = "Ed25519";

    private final String publicKey;
    private final String privateKey;

    private Signing(String publicKey, String privateKey) {
        this.publicKey = publicKey;
        this.privateKey = privateKey;
    }

    /** Where a user's keys are kept. */
    public static Path file(Path home) {
        return home.resolve("keys/publisher.key");
    }

    /** The keys in a user's folder, which are made if there are none. */
    public static Signing of(Path home) {
        Path file = file(home);
        if (Files.notExists(file)) {
            new SharedFolder(file.resolveSibling(""), "").change(() -> create(file));
        }
        String[] keys = InputFiles.text(file, 1).strip().split("\\s+", -1);
        try {
            if (keys.length == 2 && verifies(keys[0], "", sign(keys[1], ""))) {
                return new Signing(keys[0], keys[1]);
            }
        } catch (GeneralSecurityException | IllegalArgumentException damaged) {
            // The message below says all that helps.
        }
        throw new Failure(file + ": this is not a publisher's key, or it is damaged; restore it from your backup");
    }

    /** A key in a form that people can compare. */
    public static String fingerprint(String key) {
        return Digests.of(key).replaceAll("(.{4})(?!$)", "$1-");
    }

    public String publicKey() {
        return publicKey;
    }

    String sign(String text) {
        try {
            return sign(privateKey, text);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("the key has signed before", e);
        }
    }

    static boolean verifies(String key, String text, String signature) {
        try {
            Signature check = Signature.getInstance(ALGORITHM);
            check.initVerify(KeyFactory.getInstance(ALGORITHM)
                    .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(key))));
            check.update(text.getBytes(StandardCharsets.UTF_8));
            return check.verify(Base64.getDecoder().decode(signature));
        } catch (NoSuchAlgorithmException e) {
            throw new Failure("this Java cannot check signatures: it lacks the module jdk.crypto.ec", e);
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }

    private static String sign(String key, String text) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(ALGORITHM);
        signature.initSign(KeyFactory.getInstance(ALGORITHM)
                .generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(key))));
        signature.update(text.getBytes(StandardCharsets.UTF_8));
        return Base64.getEncoder().encodeToString(signature.sign());
    }

    /** The folder is closed to others before the key is in it. */
    private static void create(Path file) {
        if (Files.exists(file)) {
            return;
        }
        try {
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(file.resolveSibling(""), PosixFilePermissions.fromString("rwx------"));
            }
            KeyPair pair = KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair();
            Base64.Encoder text = Base64.getEncoder();
            Draft.save(
                    file,
                    (text.encodeToString(pair.getPublic().getEncoded()) + "\n"
                                    + text.encodeToString(pair.getPrivate().getEncoded()) + "\n")
                            .getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw Failure.cannot("write", file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new Failure("this Java cannot sign: it lacks the module jdk.crypto.ec", e);
        }
    }
}
