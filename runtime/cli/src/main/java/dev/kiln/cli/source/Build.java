package dev.kiln.cli.source;

import java.util.List;
import java.util.Map;

/**
 * What the compiler made of a file and its siblings. It does not depend on the current folder.
 *
 * @param inputs what it read besides the file itself
 * @param messages its warnings and notes
 * @param declared the top-level classes of the file itself, in their order
 * @param homes the real path of the file of each top-level class that the user wrote
 * @param classes the code of every class, by binary name
 * @param generatedSources the processor's source files, by the name of their class
 * @param reports the processor's reports, if it was asked for them
 */
record Build(
    Inputs inputs,
    List<Message> messages,
    List<String> declared,
    Map<String, String> homes,
    Map<String, byte[]> classes,
    Map<String, byte[]> generatedSources,
    Map<String, byte[]> reports) {}
