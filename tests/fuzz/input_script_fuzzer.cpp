// Reads any bytes as an input file.

#include "core/formats/input_script.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {

void fuzz(std::span<const u8> input) {
    InputScript script;
    if (succeeds([&] { script = InputScript::parse(input, "input"); })) {
        expect(InputScript::parse(bytes_of(script.text()), "input").changes() == script.changes(),
               "a script survives saving");
        for (const InputScript::Change& change : script.changes()) {
            expect(script.held_at(change.frame) == change.held, "buttons are held from their frame on");
        }
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all = text_seeds(
        {"# Start\n0 -\n300 a+right\n310\tSTART + select # both\n400 a, -, up+b, start\n9999999999 b\n"});
    all.push_back({0, 0, 0xFE, 0xFF, 0, 0, 0, '1', 0, 0, 0x30, 0, 0, 0, 0, 'a'});  // UTF-32
    return all;
}

}  // namespace dotwire::test
