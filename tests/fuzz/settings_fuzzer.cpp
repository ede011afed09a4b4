// Reads any bytes as a file of settings, and stores them as a value in it.

#include "core/text/ini_file.h"
#include "core/text/ini_value.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {

void fuzz(std::span<const u8> input) {
    IniFile file(input);
    BadLines bad_lines("settings.ini");
    file.find_bad_lines(bad_lines, [](std::string_view, std::string_view value) {
        ini::words_in(value);
        ini::paths_in(value, "/home");
        return ini::path_in(value, "/home") == ini::text_in(value);
    });

    const std::string_view text = text_of(input);
    file.set("a/b", ini::value_for(text), Comments::AfterFreeText);
    file.remove_section("c");
    const IniFile again(bytes_of(file.text()));
    expect(ini::text_in(again.find("a/b").value_or("")) == text, "a value survives saving");
}

std::vector<Bytes> seeds() {
    return text_seeds(
        {"# Mine\n[a]\nb=~/x # y\nc=\"1, \\\"2\\x9\", 3 ; z\n\n[c]\nd=@ByteArray(\\xc3\\xa9)\nbad\n"});
}

}  // namespace dotwire::test
