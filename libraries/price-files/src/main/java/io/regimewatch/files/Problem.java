package io.regimewatch.files;

/**
 * Something that was left out of a file that was otherwise read.
 *
 * @param place the file and its line, or its sheet and row
 * @param cause what is wrong, with the value
 */
public record Problem(String place, String cause) {
    @Override
    public String toString() {
        return place + ": " + cause;
    }
}
