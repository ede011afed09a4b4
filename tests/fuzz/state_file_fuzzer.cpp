// Changes the sections of a state file under a right checksum, loads it, and plays on.

#include "core/formats/state/state_file.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/fuzz/support/scenes.h"
#include "tests/support/state_checks.h"

namespace dotwire::test {
namespace {

void edit(Sections& sections, Choices& choices) {
    // Fields have a fuzzer of their own, so most edits go to the other sections.
    const auto kind = choices.number<u8>();
    std::vector<std::string> names;
    for (const auto& [name, bytes] : sections) {
        if (kind % 4 == 0 || name.find("/fields/") == std::string::npos) {
            names.push_back(name);
        }
    }
    const std::string name = names.empty() ? "" : names[choices.number<u16>() % names.size()];
    Bytes& bytes = sections[name];
    // From the end, where a BESS file has its blocks.
    const std::size_t back = 1 + choices.number<u8>() % std::max<std::size_t>(bytes.size(), 1);
    const auto written = choices.bytes(1 + kind / 64);
    if (kind % 16 == 0) {
        sections.erase(name);
    } else if (kind % 16 == 1) {
        bytes.resize(back - 1);
    } else {
        copy_what_fits(written, std::span(bytes).last(std::min(back, bytes.size())));
    }
}

// The clock is in two sections, which must agree.
void set_clock(Sections& sections, Time now) {
    for (const char* name : {"console1/timing", "console1/fields/now"}) {
        std::memcpy(sections.at(name).data(), &now, sizeof now);
    }
    std::erase_if(sections, [](const auto& each) {
        return each.first.starts_with("console1/fields/") && !each.first.ends_with("/now");
    });
}

}  // namespace

void fuzz(std::span<const u8> input) {
    Choices choices(input);
    const auto number = choices.number<u8>();
    const auto session = scene(number, choices.one_of(mostly_fast_engines));
    const auto now = choices.number<Time>();
    const Bytes file = rewritten(encode_state(*session, 0), [&](Sections& sections) {
        if (now != 0) {
            set_clock(sections, now);
        }
        for (int count = 0; count < 16 && !choices.rest().empty(); ++count) {
            edit(sections, choices);
        }
    });
    summarize_state(file);
    const std::vector<u64> before = hashes_of(*session);
    if (succeeds([&] { load_state(*session, file, "state"); })) {
        play_on(*session);
    } else {
        expect(hashes_of(*session) == before, "a refused state changes nothing");
    }
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (u8 seed = 0; seed < 16; ++seed) {
        ByteWriter out(all.emplace_back(Bytes{seed, 0}));
        out.number<Time>(seed % 3 == 0 ? Time{1} << (3 * seed + 8) : 0);
        out.bytes(noise(seed, seed));
    }
    return all;
}

}  // namespace dotwire::test
