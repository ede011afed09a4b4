#pragma once

#include <functional>
#include <memory>

#include "core/text/bytes.h"
#include "core/text/message.h"
#include "tests/support/rom_image.h"

namespace dotwire::test {

// A fuzzer defines these two. Any exception that leaves fuzz() is a finding.
void fuzz(std::span<const u8> input);
// Well-formed inputs to start from.
std::vector<Bytes> seeds();

// Ends the program with a finding unless `holds`.
void expect(bool holds, const char* claim);
// Whether `work` throws no Error. The message of one must be fit for a terminal.
bool succeeds(const std::function<void()>& work);

// A file in a folder of this process's own.
std::filesystem::path scratch_file(const std::filesystem::path& name, std::span<const u8> bytes);

// Each text as it is, and as UTF-16 with Windows line endings.
std::vector<Bytes> text_seeds(std::initializer_list<std::string_view> texts);
Bytes with_prefix(Bytes prefix, std::span<const u8> rest);

// Takes a fuzzer's choices from the front of its input. Past the end they are zero.
class Choices {
public:
    explicit Choices(std::span<const u8> input) : rest_(input) {}

    template <std::integral Number>
    Number number() {
        Number value = 0;
        copy_what_fits(bytes(sizeof value), {reinterpret_cast<u8*>(&value), sizeof value});
        return value;
    }
    // Takes one byte.
    const auto& one_of(const auto& values) { return values[number<u8>() % std::size(values)]; }
    std::span<const u8> bytes(std::size_t most) {
        const auto taken = rest_.first(std::min(most, rest_.size()));
        rest_ = rest_.subspan(taken.size());
        return taken;
    }
    std::span<const u8> rest() const { return rest_; }

private:
    std::span<const u8> rest_;
};

}  // namespace dotwire::test
