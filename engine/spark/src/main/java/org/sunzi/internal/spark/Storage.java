package org.sunzi.internal.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** The cluster's file systems, as the driver and the executors reach them. */
record Storage(Broadcast<SerializableConfiguration> configuration) implements Serializable {
    static Storage of(Session session) {
        return new Storage(session.spark()
                .broadcast(new SerializableConfiguration(session.spark().hadoopConfiguration())));
    }

    /** A name is a URL, or else a path of the default file system, in which a colon means nothing. */
    Path path(String name) throws IOException {
        Path path =
                name.contains("://") ? new Path(name) : new Path(null, null, name.startsWith("/") ? name : "./" + name);
        return system(path).makeQualified(path);
    }

    /** Local files are written without Hadoop's hidden checksum files. */
    FileSystem system(Path path) throws IOException {
        FileSystem system = path.getFileSystem(configuration.value().value());
        return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
    }

    boolean exists(Path path) throws IOException {
        return system(path).exists(path);
    }

    InputStream open(Path path, long offset) throws IOException {
        var in = system(path).open(path);
        in.seek(offset);
        return in;
    }

    String read(Path path) throws IOException {
        try (InputStream in = open(path, 0)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** What goes into a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a draft in a folder and renames it, so that a kill leaves the file whole or not there. */
    void write(Path file, Path drafts, Content content) throws IOException {
        FileSystem system = system(file);
        Path draft = new Path(drafts, "_draft-" + UUID.randomUUID());
        try {
            try (OutputStream out = system.create(draft)) {
                content.writeTo(out);
            }
            // Where the name is taken, as by a task that was run twice, some file systems refuse.
            if (!system.rename(draft, file) && !(system.delete(file, false) && system.rename(draft, file))) {
                throw new IOException("cannot rename " + draft + " to " + file);
            }
        } finally {
            system.delete(draft, false);
        }
    }

    void write(Path file, String text) throws IOException {
        write(file, file.getParent(), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
