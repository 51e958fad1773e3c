package org.sunzi.internal.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A folder of the cluster's file system with the lines of each split, and a manifest of the command and the input that
 * they are for. A part that is there is whole, so a run that goes on needs only to skip it.
 */
record Parts(Storage storage, Path folder) implements Serializable {
    /** Its number rises when the folder's form changes. */
    private static final String VERSION = "sunzi-parts 1";

    private static final String MANIFEST = "_manifest";
    private static final String OURS = "part-\\d+\\.jsonl|_failed-\\d+|_draft-[-0-9a-f]+|_input|" + MANIFEST;

    /** Makes the folder, and refuses one that holds anything else. */
    void claim() throws IOException {
        if (!storage.exists(folder.getParent()) || !storage.system(folder).mkdirs(folder)) {
            throw new IllegalArgumentException("cannot make the folder " + folder);
        }
        for (FileStatus file : files()) {
            if (!file.getPath().getName().matches(OURS)) {
                throw new IllegalArgumentException(
                        folder + " holds " + file.getPath().getName() + ", which is not a batch's");
            }
        }
    }

    /** Where an input that cannot be split is copied. */
    Path input() {
        return new Path(folder, "_input");
    }

    /** Returns the manifest of an earlier run, if there is one. */
    @Nullable
    String manifest() throws IOException {
        Path path = new Path(folder, MANIFEST);
        return storage.exists(path) ? storage.read(path) : null;
    }

    static String manifest(String signature, List<Splits.Survey> surveys) {
        StringJoiner text = new StringJoiner("\n", header(signature), "\n");
        for (Splits.Survey survey : surveys) text.add(survey.records() + " " + Long.toHexString(survey.checksum()));
        return text.toString();
    }

    static String header(String signature) {
        return VERSION + "\n" + signature + "\n";
    }

    static int splitsIn(String manifest) {
        return (int) manifest.lines().count() - 2;
    }

    /** Drops the parts of an earlier run, and only then says whose the new ones are. */
    void start(String manifest) throws IOException {
        delete("part-.*|_failed-.*");
        storage.write(new Path(folder, MANIFEST), manifest);
    }

    /** On an executor: answers a split unless that is done, and returns how many of its lines are errors. */
    long answer(Splits splits, Splits.Start start) throws IOException {
        Path failed = new Path(folder, String.format(Locale.ROOT, "_failed-%06d", start.split()));
        if (!storage.exists(part(start.split()))) {
            storage.write(part(start.split()), folder, out -> storage.write(failed, splits.answer(start, out) + "\n"));
        }
        return Long.parseLong(storage.read(failed).strip());
    }

    private Path part(int split) {
        return new Path(folder, String.format(Locale.ROOT, "part-%06d.jsonl", split));
    }

    /** Streams the parts in order. */
    void join(int count, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 18];
        for (int split = 0; split < count; split++) {
            try (InputStream in = storage.open(part(split), 0)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) out.write(buffer, 0, read);
            }
        }
        out.flush();
    }

    /** Deletes the copy of the input, and what killed tasks left. */
    void tidy() throws IOException {
        delete("_input|_draft-.*");
    }

    void delete() throws IOException {
        storage.system(folder).delete(folder, true);
    }

    private void delete(String names) throws IOException {
        for (FileStatus file : files()) {
            if (file.getPath().getName().matches(names)) storage.system(folder).delete(file.getPath(), false);
        }
    }

    private FileStatus[] files() throws IOException {
        return storage.system(folder).listStatus(folder);
    }
}
