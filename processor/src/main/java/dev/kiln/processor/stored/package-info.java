/**
 * The text in which a jar carries the IR of its helpers. It depends on the IR and the diagnostics.
 *
 * <p>Every later release must read what an earlier one wrote. So the meaning of a version never
 * changes: a change of the grammar, or a new operator, gets the next number, and the reader keeps
 * the old ones. The name of the class that carries the text, {@code Outer_Foo_KilnInline}, is fixed
 * too.
 *
 * <h2>Version 1</h2>
 *
 * <p>The first line is {@code kiln-ir 1 CHECKSUM}: the CRC-32, in hexadecimal, of all that follows
 * that line. The rest is ASCII words between spaces and line feeds. {@code [x]} stands for the word
 * {@code (}, any number of {@code x}, and the word {@code )}.
 *
 * <pre>{@code
 * text       = [function]
 * function   = "function" key:string name:string ("runtime" | "comptime")
 *              variables:[string type] params:[variable] results:[variable] [statement]
 * statement  = "assign" variable expression
 *            | "store" array:expression index:expression expression
 *            | "if" expression [statement] [statement]
 *            | "while" expression [statement]
 *            | "block" name:string [statement]
 *            | "exit" block
 *            | ("parallel" | "unroll") [statement]
 *            | "require" expression string
 * expression = "const" primitive value
 *            | "ref" variable
 *            | "apply" operator primitive [expression]
 *            | "library" class method primitive [expression]
 *            | "call" key:string type [expression]
 *            | "new" type [expression]
 *            | ("load" | "length" | "subscripts" | "extent") [expression]
 * type       = primitive | type "[]" | primitive "View"    (as one word)
 * }</pre>
 *
 * <ul>
 *   <li>A function, statement or expression may follow {@code at file:string line}, which gives the
 *       position of all that come after it.
 *   <li>A variable or a block is a number, counted from 0 in its function in order of declaration.
 *   <li>A string starts with {@code '}. It spells {@code %}, and each UTF-16 unit that is not
 *       visible ASCII, as {@code %} and four hexadecimal digits.
 *   <li>A value is {@code true}, {@code false}, a decimal integer, or a floating number as {@link
 *       java.lang.Double#toHexString} writes it.
 *   <li>An operator is the name of an {@link dev.kiln.processor.ir.Op}.
 *   <li>A method's key is {@code package.Class.name(types)}, with erased types and no spaces. That
 *       of a static field's initialiser is {@code package.Class.NAME}. A function that came from
 *       another jar has {@code package.Class:} before its key.
 *   <li>A record is its components in order, a receiver comes first, and a constructor's results
 *       are the record. A parameter that is a function has no variable: the key {@code #0} calls
 *       the first such, and {@code #0.1} and so on give the further parts of a record that it
 *       returns.
 * </ul>
 */
@NullMarked
package dev.kiln.processor.stored;

import org.jspecify.annotations.NullMarked;
